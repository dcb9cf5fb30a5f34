import type { ClassifierPlugin } from '../../engine/host/contract.js';
import type { TaggerPlugin } from '../../engine/host/tagger-contract.js';
import type { Action } from '../../engine/types.js';
import type { EntityPlugin } from '../../values/entity.js';

/** What the bot's modules supply. */
export interface Code {
  readonly actions: ReadonlyMap<string, Action>;
  readonly plugins: readonly (ClassifierPlugin | EntityPlugin | TaggerPlugin)[];
  /** Their source text. It is searched for names, as no action is run. */
  readonly source: string;
}

export function mentions(code: Code | undefined, name: string): boolean {
  const literal = name.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
  return code !== undefined && new RegExp(`(?<!\\w)${literal}(?!\\w)`).test(code.source);
}
