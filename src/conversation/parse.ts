import * as v from 'valibot';
import { isRecord } from '../record.js';
import { suggest } from '../text/suggest.js';
import type { Cursor } from './cursor.js';
import type { Block } from './scalars.js';

type MapSchema = v.ObjectSchema<v.ObjectEntries, undefined> | v.LooseObjectSchema<v.ObjectEntries, undefined>;

const WANTED = new Map([
  ['string', 'text'],
  ['array', 'a list'],
  ['object', 'a map of keys'],
  ['loose_object', 'text'],
  ['number', 'a number'],
  ['boolean', 'true or false'],
]);

function describe(value: unknown): string {
  if (value === undefined) return 'missing';
  if (value === null) return 'empty';
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (Array.isArray(value)) return 'a list';
  return isRecord(value) ? 'a map' : `a ${typeof value}`;
}

function complaint(
  { type, requirement, message }: Pick<v.GenericIssue, 'type' | 'requirement' | 'message'>,
  value: unknown,
): string {
  if (type === 'min_value') return `must be at least ${String(requirement)}.`;
  if (type === 'max_value') return `must be at most ${String(requirement)}.`;
  if (!WANTED.has(type)) return message;
  const fix = type === 'string' && typeof value === 'object' && value ? ' Put it in single quotes.' : '';
  return `must be ${WANTED.get(type)}, and is ${describe(value)}.${fix}`;
}

function complain(at: Cursor, issue: Parameters<typeof complaint>[0]): undefined {
  const key = at.path.findLast((step) => typeof step === 'string');
  const subject = key === undefined ? 'this' : `${key === at.path.at(-1) ? '' : 'an item of '}${JSON.stringify(key)}`;
  return at.report(`${subject} ${complaint(issue, at.value)}`);
}

const pathOf = (issue: v.GenericIssue): PropertyKey[] => issue.path?.map(({ key }) => key as PropertyKey) ?? [];

export function unknownKey(key: string, known: readonly string[]): string {
  const fix = key.includes(' ')
    ? ' If it is text, put the whole text in single quotes.'
    : suggest(key, known) || ` The keys here are ${known.join(', ')}.`;
  return `unknown key ${JSON.stringify(key)}.${fix}`;
}

/** Checks a value and reports its mistakes. */
export function parse<Value>(schema: Block<Value>, cursor: Cursor): Value | undefined {
  const result = v.safeParse(schema, cursor.value);
  if (result.success) return result.output;
  for (const issue of result.issues) complain(cursor.to(...pathOf(issue)), issue);
  return undefined;
}

/** Checks a map and reports its mistakes. It gives the sound keys, so that checking can go on. */
export function parseMap<Schema extends MapSchema>(
  schema: Schema,
  cursor: Cursor,
): Partial<v.InferOutput<Schema>> | undefined {
  if (!isRecord(cursor.value)) return complain(cursor, { type: 'object', message: '' });
  for (const key of schema.type === 'object' ? Object.keys(cursor.value) : []) {
    if (Object.hasOwn(schema.entries, key)) continue;
    const offered = Object.entries(schema.entries).filter(
      ([, entry]) => 'wrapped' in entry && v.getDescription(entry.wrapped as Block<unknown>),
    );
    cursor.report(
      unknownKey(
        key,
        offered.map(([name]) => name),
      ),
      cursor.to(key).keyPlace,
    );
  }
  const { output, issues = [] } = v.safeParse(schema, cursor.value);
  for (const issue of issues) {
    complain(cursor.to(...pathOf(issue)), issue);
    delete (output as Record<PropertyKey, unknown>)[pathOf(issue)[0] ?? ''];
  }
  return output as Partial<v.InferOutput<Schema>>;
}
