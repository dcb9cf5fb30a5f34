import { NOT_FOUND } from '../engine/host/contract.js';
import { blankResponse, type List, type Response } from '../engine/model.js';
import type { Problem } from '../errors.js';
import { suggest } from '../text/suggest.js';
import type { Example } from './files/examples.js';

export const OUT_OF_SCOPE = 'oos';
const NAMES_SHOWN = 5;

/**
 * Gives each example from a file to the response its intent names. An intent without a response gets a silent one and
 * a warning, unless it looks like a misspelling.
 */
export function teach(examples: readonly Example[], lists: readonly List[], problems: Problem[]): Problem[] {
  const [root] = lists as [List];
  const byName = new Map<string, Response[]>();
  for (const response of lists.flatMap((list) => list.responses)) {
    if (response.name === NOT_FOUND && !root.responses.includes(response)) continue;
    byName.set(response.name, [...(byName.get(response.name) ?? []), response]);
  }
  const intents = new Set(examples.map(({ intent }) => intent));
  const untaught = [...byName.keys()].filter((name) => !intents.has(name) && name !== NOT_FOUND);
  const silent: Response[] = [];
  for (const { intent, ...example } of examples) {
    const { place } = example;
    const name = intent === OUT_OF_SCOPE && !byName.has(intent) ? NOT_FOUND : intent;
    if (!byName.has(name)) {
      const response = blankResponse(name, place);
      const near = name === NOT_FOUND ? '' : suggest(name, untaught);
      if (near) problems.push({ ...place, message: `no response ${JSON.stringify(name)}.${near}` });
      if (name !== NOT_FOUND) silent.push(response);
      root.responses.push(response);
      byName.set(name, [response]);
    }
    for (const response of byName.get(name) ?? []) response.examples.push(example);
  }
  const [first] = silent;
  if (!first) return [];
  const names = silent.slice(0, NAMES_SHOWN).map(({ name }) => JSON.stringify(name));
  const more = silent.length > NAMES_SHOWN ? ` and ${silent.length - NAMES_SHOWN} more` : '';
  const message = `no response for ${names.join(', ')}${more}: recognised, but nothing is said. Add one for each intent.`;
  return [{ ...first.place, message }];
}
