import type { Place } from '../../../../errors.js';
import { ASKED } from './facts.js';
import type { Flow } from './flows.js';
import type { Tree } from './tree.js';
import type { Turn } from './turns.js';

export interface Gap {
  readonly flow: Flow;
  readonly place: Place;
  readonly message: string;
}

const quoted = (name = ''): string => JSON.stringify(name);
const doesSomething = ({ moves }: Turn): boolean => moves.some(({ act }) => act !== 'listen' && act !== 'resume');

/** The messages of rules and stories that the bot will not answer as they say. */
export function gapsOf(tree: Tree, turns: readonly Turn[]): Gap[] {
  const cut = [...tree.cut]
    .filter(({ last }) =>
      turns.some(({ after, form, intent }) => after === last && !form && intent && !tree.defaults.has(intent)),
    )
    .map(({ flow, place, last }) => ({
      flow,
      place,
      message: `the answers to ${quoted(last)} are not heard here, where a form has just been given up.`,
    }));
  // Checkpoints make many turns of one step, and it is enough that one of them is kept.
  const kept = new Set([...tree.kept].map(({ place }) => place));
  const lost = turns.filter((turn) => turn.intent && doesSomething(turn) && !kept.has(turn.place));
  return [...cut, ...lost.map((turn) => ({ flow: turn.flow, place: turn.place, message: whyLost(turn) }))];
}

function whyLost({ intent, after, moves }: Turn): string {
  const asked = moves[0]?.needs?.[ASKED];
  const where = asked ? ` when a form asks for ${quoted(asked)}` : after ? ` after ${quoted(after)}` : '';
  return `this is left out: nothing in the bot waits for ${quoted(intent)}${where}.`;
}
