import type { Words } from '../../languages/lists.js';
import type { Numbered } from '../../languages/parts/dates.js';
import { Lexicon } from '../reading/lexicon.js';

const UMLAUTS: Readonly<Record<string, string>> = { ä: 'ae', ö: 'oe', ü: 'ue' };

/** Lists with what their words mean. An umlaut may also be spelt out. */
export function lexicon<Value>(groups: readonly (readonly [Words | undefined, Value])[]): Lexicon<Value> {
  const spellings = (phrase: string): string[] => [phrase, phrase.replace(/[äöü]/g, (letter) => UMLAUTS[letter]!)];
  return new Lexicon(
    groups.flatMap(([list = [], value]) => list.flatMap(spellings).map((one) => [one, value] as const)),
  );
}

export const all = (...tables: (Numbered | undefined)[]): Words =>
  tables.flatMap((table) => Object.values(table ?? {}).flat());
export const anyOf = (...lists: (Words | undefined)[]): Lexicon<number> => lexicon(lists.map((list) => [list, 1]));
export const byNumber = (table: Numbered = {}, plus = 0): Lexicon<number> =>
  lexicon(Object.entries(table).map(([value, list]) => [list, Number(value) + plus]));
