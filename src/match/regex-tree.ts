import type * as Regexpp from '@eslint-community/regexpp';

let parser: Regexpp.RegExpParser | undefined;

/** A regex's syntax tree, or undefined for syntax that the parser does not know. */
export function parseRegex(source: string, flags: string): Regexpp.AST.Pattern | undefined {
  parser ??= new (require('@eslint-community/regexpp') as typeof Regexpp).RegExpParser();
  try {
    return parser.parsePattern(source, 0, source.length, {
      unicode: flags.includes('u'),
      unicodeSets: flags.includes('v'),
    });
  } catch {
    return undefined;
  }
}
