import { allLanguages } from './index.js';
import type { Language, Patterns, Words } from './language.js';

type ListOf = (language: Language) => Words | Patterns | undefined;

/** One list of every language, joined. It loads them all, so nothing should call it before the words are needed. */
export const pooled = (list: ListOf): string[] => [...new Set(allLanguages().flatMap((one) => list(one) ?? []))];

/** A pooled list as the source of a regular expression that matches any of its entries. */
export const anyOf = (list: ListOf): string => `(?:${pooled(list).join('|') || '(?!)'})`;

/** A test for the words of a pooled list, which is gathered on first use. */
export function isAnyOf(list: ListOf): (word: string) => boolean {
  let all: ReadonlySet<string> | undefined;
  return (word) => (all ??= new Set(pooled(list))).has(word);
}

/** A test for a pattern made around a pooled list, which is gathered on first use. */
export function matchesAnyOf(list: ListOf, around: (any: string) => RegExp): (text: string) => boolean {
  let pattern: RegExp | undefined;
  return (text) => (pattern ??= around(anyOf(list))).test(text);
}
