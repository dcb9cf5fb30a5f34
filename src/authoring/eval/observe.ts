import { NOT_FOUND, type Classification } from '../../engine/host/contract.js';
import type { Reach } from '../../engine/reach.js';
import { DEFAULT_SESSION } from '../../engine/request.js';
import type { Runtime } from '../../engine/runtime.js';
import { newSession } from '../../engine/session/record.js';
import { drive } from '../../engine/steps.js';
import { match } from '../../engine/turn/choose.js';
import { Exchange } from '../../engine/turn/exchange.js';
import { weigh } from '../../engine/turn/weigh.js';
import type { Sample } from './sample.js';

/** All that decides a message's answer, so that any threshold can be tried without asking again. */
export interface Observation extends Sample {
  /** The response whose command or phrase matched. */
  readonly matched?: string;
  /** Each classifier's best, in the order they are asked. */
  readonly guesses: readonly (Classification | undefined)[];
}

export function isTooLong({ limits }: Pick<Runtime, 'limits'>, text: string): boolean {
  return [...text].length > limits.messageLength;
}

/** Hears each sample as a new user's first message, and stops short of responding. */
export async function observe(runtime: Runtime, reach: Reach, samples: readonly Sample[]): Promise<Observation[]> {
  const observations: Observation[] = [];
  for (const { text, intent } of samples) {
    const heard = isTooLong(runtime, text) ? { guesses: [] } : await hear(runtime, reach, text);
    observations.push({ text, intent, ...heard });
  }
  return observations;
}

async function hear(runtime: Runtime, reach: Reach, text: string): Promise<Omit<Observation, keyof Sample>> {
  const now = runtime.clock();
  const exchange = new Exchange(runtime, { key: DEFAULT_SESSION, text, client: {} }, newSession(now), now);
  const matched = match(exchange, reach)?.response.name;
  if (matched !== undefined) return { matched, guesses: [] };
  const counts = ({ label }: Classification): boolean =>
    label === NOT_FOUND || (reach.byName.get(label) ?? []).some(({ when }) => when?.render(exchange.scope()) ?? true);
  const guesses = [];
  for (const trained of await runtime.classifiers.of(reach)) {
    const { scores } = await drive(weigh(exchange, reach, trained, text));
    guesses.push(scores.find(counts));
  }
  return { guesses };
}

function winner({ guesses }: Observation, thresholds: readonly number[]): Classification | undefined {
  return guesses.find((guess, index) => guess && guess.value >= (thresholds[index] as number));
}

/** The response that the bot gives, with one threshold for each classifier. */
export function answerOf(observation: Observation, thresholds: readonly number[]): string {
  return observation.matched ?? winner(observation, thresholds)?.label ?? NOT_FOUND;
}

/** As `answerOf`, but when no threshold is reached the highest value wins. */
export function topLabelOf(observation: Observation, thresholds: readonly number[]): string {
  const [highest] = observation.guesses.filter((guess) => guess !== undefined).sort((a, b) => b.value - a.value);
  return observation.matched ?? (winner(observation, thresholds) ?? highest)?.label ?? NOT_FOUND;
}
