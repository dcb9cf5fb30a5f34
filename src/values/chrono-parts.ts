import type { Chrono } from 'chrono-node';

type Names = Record<string, { readonly parsers: string[]; readonly refiners: string[] } | undefined>;

/**
 * A copy of a locale's parser without the parts whose class names match. A minifier renames classes, so the build
 * records the names by position. That is why package.json asks for one exact version of chrono-node.
 */
export function withoutParts(whole: Chrono, locale: string, unwanted: RegExp): Chrono {
  const names = (require('./chrono-parts.json') as Names)[locale];
  const kept = <Part extends object>(parts: Part[], recorded?: string[]): Part[] =>
    parts.filter((part, index) => !unwanted.test(recorded?.[index] ?? part.constructor.name));
  const parser = whole.clone();
  parser.parsers = kept(parser.parsers, names?.parsers);
  parser.refiners = kept(parser.refiners, names?.refiners);
  return parser;
}
