import type { Bound, Slot } from '../engine/model.js';
import { ReparteeError, formatPlace } from '../errors.js';
import { Message } from '../match/message.js';
import { builtInTypes } from '../values/built-in.js';
import type { EntityContext } from '../values/entity.js';
import { MEASURES, type Measure } from '../values/measure.js';
import type { Cursor } from './cursor.js';
import { compileText } from './template.js';

const TAKES_SECONDS = 'duration';
/** Bounds are tried on this day when the bot loads. */
const TRIAL = { now: Date.UTC(2026, 0, 1, 12), client: {}, asked: true };

/** A bound may be written in the bot's language or in English, and all of it must be understood. */
function read(type: string, text: string, context: EntityContext): Measure | undefined {
  if (!MEASURES.get(type)?.example || (type === TAKES_SECONDS && !Number.isNaN(Number(text)))) {
    return Number.isNaN(Number(text)) ? undefined : Number(text);
  }
  if (type === 'time' && /^\d\d?:[0-5]\d$/.test(text) && parseInt(text) <= 24) return text.padStart(5, '0');
  if (type === 'datetime' && text === 'now') return new Date(context.now).toISOString();
  for (const language of [context.language, 'en']) {
    const [match] = builtInTypes.get(type)?.(new Message(text), { ...context, language }) ?? [];
    if (match?.start === 0 && match.end === text.length) return match.value as Measure;
  }
  return undefined;
}

function compileBound(key: string, written: string, type: string, at: Cursor, language: string): Bound | undefined {
  const { example = 'a number' } = MEASURES.get(type) ?? {};
  const complaint = (text: string): string =>
    `"${key}" is ${JSON.stringify(text)}, which is no ${type === 'text' ? 'length' : type}. Write ${example === 'a number' ? example : `it like ${example}`}.`;
  if (!/\{[{%]/.test(written) && read(type, written.trim(), { ...TRIAL, language }) === undefined)
    return at.report(complaint(written));
  const template = compileText(written, at, language);
  return {
    template,
    read(scope, context) {
      const text = template.render(scope).trim();
      const bound = text === '' ? undefined : read(type, text, context);
      if (text !== '' && bound === undefined)
        throw new ReparteeError('ERR_TEMPLATE', `${formatPlace(at.place)} ${complaint(text)}`);
      return bound;
    },
  };
}

/** A slot's `min` and `max`. `builtIn` is false for an entity of the bot's own, whatever its name. */
export function compileBounds(
  written: { readonly min?: string; readonly max?: string },
  type: string,
  builtIn: boolean,
  at: Cursor,
  language: string,
): Pick<Slot, 'min' | 'max'> {
  const [min, max] = (['min', 'max'] as const).map((key) => {
    const text = written[key];
    if (text === undefined) return undefined;
    if (builtIn && MEASURES.has(type)) return compileBound(key, text, type, at.to(key), language);
    return at.to(key).report(`"${key}" is for the types ${[...MEASURES.keys()].join(', ')}. Use "validate".`);
  });
  // A day such as "today" moves, so it is compared only with one that moves too.
  const isFixed = (bound: Bound): boolean => /\d{4}/.test(bound.template.source);
  if (min && max && type !== 'time' && (!type.startsWith('date') || isFixed(min) === isFixed(max))) {
    const [least, most] = [min, max].map(({ template }) => read(type, template.source.trim(), { ...TRIAL, language }));
    if (least !== undefined && most !== undefined && least > most)
      at.to('min').report('"min" is above "max". Swap them.');
  }
  return { min, max };
}
