import { NOT_FOUND } from '../../engine/host/contract.js';
import { writeYaml } from '../yaml-text.js';
import type { Draft, Intent, Reply } from './draft.js';

const SORRY = "Sorry, I didn't understand that.";

export function writeBot({ language, intents }: Draft, entities: ReadonlyMap<string, unknown>): string {
  const responses = [...intents.values()].filter(({ name }) => name !== NOT_FOUND).map(responseOf);
  const notFound = intents.get(NOT_FOUND);
  const last = notFound && responseOf(notFound);
  responses.push({ name: NOT_FOUND, examples: last?.examples, say: last?.say ?? SORRY });
  return writeYaml({ language, entities: entities.size > 0 ? entities : undefined, responses });
}

function responseOf({ name, exact, examples, say }: Intent): Record<string, unknown> {
  return {
    name,
    commands: exact.size > 0 ? [...exact].map(wholeMessage) : undefined,
    examples: examples.size > 0 ? [...examples] : undefined,
    say: say.length > 1 ? say.map(messageOf) : say.map(messageOf)[0],
  };
}

const wholeMessage = (text: string): string => `^${text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}$`;

function messageOf(variations: readonly Reply[]): unknown {
  const replies = variations.map((reply) => (reply.buttons?.length ? reply : reply.text));
  return replies.length === 1 ? replies[0] : { oneOf: replies };
}
