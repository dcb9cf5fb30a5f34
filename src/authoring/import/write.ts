import { NOT_FOUND } from '../../engine/host/contract.js';
import { writeYaml } from '../yaml-text.js';
import type { Draft, Intent, Keys, Reply } from './draft.js';

export const SORRY = "Sorry, I didn't understand that.";

export function writeBot(
  { language, settings, intents, chains, anchors }: Draft,
  entities: ReadonlyMap<string, unknown>,
): string {
  const responses = [...intents.values()].filter(({ name }) => name !== NOT_FOUND).flatMap(responsesOf);
  for (const { name, examples } of intents.values()) anchors.set(JSON.stringify([...examples]), `${name}_examples`);
  const notFound = intents.get(NOT_FOUND);
  const last = notFound ? responsesOf(notFound) : [{ name: NOT_FOUND }];
  responses.push(...(notFound?.answers ? last : last.map((keys: Keys) => ({ ...keys, say: keys.say ?? SORRY }))));
  return writeYaml(
    {
      language,
      ...settings,
      entities: entities.size > 0 ? entities : undefined,
      responses,
      chains: chains.size > 0 ? chains : undefined,
    },
    anchors,
  );
}

/** Namesakes share their examples, so only one lists them, which forms can hear if any can. Each needs the commands. */
function responsesOf(intent: Intent): Keys[] {
  const { name, commands, examples, say } = responseOf(intent);
  const teacher = Math.max(0, intent.answers?.findIndex(({ anywhere }) => anywhere) ?? 0);
  return (intent.answers ?? [{ say }]).map((keys, index) => ({
    name,
    ...keys,
    commands,
    examples: index === teacher ? examples : undefined,
  }));
}

export const commandsOf = ({ exact, commands }: Intent): string[] | undefined =>
  exact.size + commands.size > 0 ? [...[...exact].map(wholeMessage), ...commands] : undefined;

function responseOf(intent: Intent): Keys {
  const { name, examples, say } = intent;
  return {
    name,
    commands: commandsOf(intent),
    examples: examples.size > 0 ? [...examples] : undefined,
    say: say.length > 1 ? say.map(messageOf) : say.map(messageOf)[0],
  };
}

const wholeMessage = (text: string): string => `^${text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}$`;

function messageOf(variations: readonly Reply[]): unknown {
  const replies = variations.map((reply) => (reply.buttons?.length ? reply : reply.text));
  return replies.length === 1 ? replies[0] : { oneOf: replies };
}
