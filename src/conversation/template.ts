import type { Scope, Template } from '../engine/model.js';
import { isRecord } from '../record.js';
import { ReparteeError, formatPlace, reasonOf, type Place } from '../errors.js';
import { isCode, type Cursor } from './cursor.js';
import type { Piece } from './holes.js';
import type * as Liquid from './liquid.js';
import { parsePlain } from './plain-template.js';
import { TOO_LONG } from './template-limits.js';

let loaded: typeof Liquid | undefined;
/** A bot without templates does not pay for loading Liquid. */
const liquid = (): typeof Liquid => (loaded ??= require('./liquid.js') as typeof Liquid);

const causeOf = (error: unknown): string =>
  reasonOf(error)
    .replace(/,? line:\d+, col:\d+/g, '')
    .replace('memory alloc limit exceeded', TOO_LONG);

function guarded<Value>(source: string, place: Place, render: (scope: Scope) => Value): Template<Value> {
  return {
    source,
    place,
    render(scope) {
      try {
        return render(scope);
      } catch (cause) {
        throw new ReparteeError('ERR_TEMPLATE', `${formatPlace(place)} template failed: ${causeOf(cause)}`, { cause });
      }
    },
  };
}

const reportBad = (at: Cursor, error: unknown): undefined =>
  at.report(`bad template: ${causeOf(error)}. Mend it, or wrap literal braces in {% raw %}…{% endraw %}.`);

export function compileText(source: string, at: Cursor, language: string): Template {
  const { place } = at;
  if (!/\{[{%]/.test(source)) return { source, place, render: () => source };
  const plain = parsePlain(source);
  let full: ((scope: Scope) => string) | undefined;
  const inFull = (): ((scope: Scope) => string) => (full ??= liquid().parseText(source, language));
  try {
    if (!plain) inFull();
  } catch (error) {
    reportBad(at, error);
  }
  return guarded(source, place, (scope) => plain?.(scope) ?? inFull()(scope));
}

/** A template whose values are kept apart from the author's text, for `join` to put together. */
export function compilePieces<Value>(
  source: string,
  at: Cursor,
  language: string,
  join: (pieces: Piece[]) => Value,
): Template<Value> {
  let render: (scope: Scope) => Piece[] = () => [source];
  try {
    if (/\{[{%]/.test(source)) render = liquid().parsePieces(source, language);
  } catch (error) {
    reportBad(at, error);
  }
  return guarded(source, at.place, (scope) => join(render(scope)));
}

export function compileCondition(written: string, at: Cursor, language: string): Template<boolean> | undefined {
  const source = written
    .trim()
    .replace(/^\{\{(.*)\}\}$/s, '$1')
    .trim();
  try {
    return guarded(source, at.place, liquid().parseCondition(source, language));
  } catch (error) {
    const cause = /&&|\|\||[()]/.test(source) ? 'Liquid has no &&, || or brackets' : causeOf(error);
    return at.report(`bad condition: ${cause}. Use ==, !=, <, >, contains, and, or, not.`);
  }
}

/** A value for `set`: text is a template, `true` and `false` are booleans, and lists and maps keep their shape. */
export function compileValue(at: Cursor, language: string): Template<unknown> {
  const { value, place } = at;
  if (Array.isArray(value) || isRecord(value)) {
    const parts = at.entries.map(([key, item]) => [key, compileValue(item, language)] as const);
    const source = parts.map(([, template]) => template.source).join('\n');
    const entries = (scope: Scope): [string, unknown][] => parts.map(([key, item]) => [key, item.render(scope)]);
    if (isRecord(value)) return { source, place, render: (scope) => Object.fromEntries(entries(scope)) };
    return { source, place, render: (scope) => entries(scope).map(([, item]) => item) };
  }
  const isFlag = !isCode(at.source) && (value === 'true' || value === 'false');
  if (typeof value === 'string' && !isFlag) return compileText(value, at, language);
  if (['function', 'symbol', 'bigint'].includes(typeof value)) at.report('a variable must be a JSON value.');
  const constant = isFlag ? value === 'true' : (value ?? null);
  return { source: '', place, render: () => constant };
}
