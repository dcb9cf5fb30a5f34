import { ReparteeError, conversationError, reasonOf } from '../../errors.js';
import { Message } from '../../match/message.js';
import { isRecord } from '../../record.js';
import { suggest } from '../../text/suggest.js';
import { builtInTypes } from '../../values/built-in.js';
import {
  FREE_TEXT,
  type EntityContext,
  type EntityFinder,
  type EntityMatch,
  type EntityPlugin,
} from '../../values/entity.js';
import type { Model } from '../model.js';
import type { Warning } from '../observe/events.js';

/** Between them, these reach the parts of each type that are built on first use. */
const WARM_UP = ['Yes, 2 on 3/4 at 7:30', 'Né: a@b.co, https://b.co, +44 20 7946 0958, 5 €, 明天'];

export function isEntityPlugin(plugin: unknown): plugin is EntityPlugin {
  return isRecord(plugin) && typeof plugin.find === 'function' && typeof plugin.name === 'string';
}

/** The types that slots and wildcards can have: built in, the bot's own, and those of plugins. */
export class TypeHosting {
  readonly #finders: Map<string, EntityFinder>;

  constructor(
    private readonly model: Pick<Model, 'entities' | 'typeUses' | 'language'>,
    private readonly warn: (warning: Warning) => void,
  ) {
    this.#finders = new Map([...builtInTypes, ...model.entities]);
  }

  register(plugin: EntityPlugin): void {
    if (plugin.name === FREE_TEXT) throw new ReparteeError('ERR_PLUGIN', `The type "${FREE_TEXT}" cannot be replaced.`);
    this.#finders.set(plugin.name, ({ raw }, context) => {
      try {
        return checked(plugin.find(raw, context), raw);
      } catch (error) {
        this.warn({ code: 'ENTITY', message: `Type "${plugin.name}" was passed over: ${reasonOf(error)}` });
        return [];
      }
    });
  }

  /** Throws if the conversation names a type that nothing provides. */
  assertKnown(): void {
    const known = [FREE_TEXT, ...this.#finders.keys()];
    const problems = this.model.typeUses.flatMap(({ type, place }) => {
      if (known.includes(type)) return [];
      const fix = suggest(type, known) || ` Add it under \`entities\`, or use one of ${known.join(', ')}.`;
      return { ...place, message: `no type ${JSON.stringify(type)}.${fix}` };
    });
    if (problems.length > 0) throw conversationError(problems);
  }

  /** Loads and runs the types that the bot uses, so that no turn has to wait for that. Plugins are not called. */
  warm(): void {
    const { typeUses, entities, language } = this.model;
    // A yes is checked for a day or an hour that puts it off.
    for (const type of new Set(typeUses.flatMap(({ type }) => (type === 'boolean' ? [type, 'date', 'time'] : type)))) {
      const finder = entities.get(type) ?? builtInTypes.get(type);
      for (const text of WARM_UP)
        finder?.(new Message(text), {
          language,
          now: 0,
          timezone: 'Europe/London',
          client: {},
          asked: true,
          region: 'GB',
        });
    }
  }

  find(type: string, message: Message, context: EntityContext): readonly EntityMatch[] {
    const finder = this.#finders.get(type);
    const name = JSON.stringify(type);
    const known = message.budget.timedOut.length;
    const found = finder?.(message, context) ?? [];
    if (!finder) this.warn({ code: 'ENTITY', message: `There is no type ${name}.` });
    if (message.budget.timedOut.length > known) {
      this.warn({
        code: 'PATTERN_TIMEOUT',
        message: `The regex of entity ${name} ran out of time, and found nothing.`,
      });
    }
    return found;
  }
}

function checked(found: unknown, text: string): readonly EntityMatch[] {
  const isMatch = (item: unknown): item is EntityMatch => {
    if (!isRecord(item) || typeof item.start !== 'number' || typeof item.end !== 'number') return false;
    return item.start >= 0 && item.start < item.end && item.end <= text.length && !!JSON.stringify(item.value);
  };
  if (Array.isArray(found) && found.every(isMatch)) return found.toSorted((a, b) => a.start - b.start);
  throw new Error('find() must return [{ start, end, value }], with offsets in the text and a JSON value');
}
