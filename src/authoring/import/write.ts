import { NOT_FOUND } from '../../engine/host/contract.js';
import { writeYaml } from '../yaml-text.js';
import type { Draft, Intent, Keys, Reply } from './draft.js';

const SORRY = "Sorry, I didn't understand that.";

export function writeBot(
  { language, settings, intents, chains }: Draft,
  entities: ReadonlyMap<string, unknown>,
): string {
  const responses = [...intents.values()].filter(({ name }) => name !== NOT_FOUND).flatMap(responsesOf);
  const notFound = intents.get(NOT_FOUND);
  const last = notFound ? responsesOf(notFound) : [{ name: NOT_FOUND }];
  responses.push(...(notFound?.answers ? last : last.map((keys: Keys) => ({ ...keys, say: keys.say ?? SORRY }))));
  return writeYaml({
    language,
    ...settings,
    entities: entities.size > 0 ? entities : undefined,
    responses,
    chains: chains.size > 0 ? chains : undefined,
  });
}

/** Namesakes share their examples, so only the first lists them. Each needs the commands. */
function responsesOf(intent: Intent): Keys[] {
  const { name, commands, examples, say } = responseOf(intent);
  return (intent.answers ?? [{ say }]).map((keys, index) => ({
    name,
    commands,
    examples: index === 0 ? examples : undefined,
    ...keys,
  }));
}

function responseOf({ name, exact, commands, examples, say }: Intent): Keys {
  return {
    name,
    commands: exact.size + commands.size > 0 ? [...[...exact].map(wholeMessage), ...commands] : undefined,
    examples: examples.size > 0 ? [...examples] : undefined,
    say: say.length > 1 ? say.map(messageOf) : say.map(messageOf)[0],
  };
}

const wholeMessage = (text: string): string => `^${text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}$`;

function messageOf(variations: readonly Reply[]): unknown {
  const replies = variations.map((reply) => (reply.buttons?.length ? reply : reply.text));
  return replies.length === 1 ? replies[0] : { oneOf: replies };
}
