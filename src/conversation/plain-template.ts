import type { Scope } from '../engine/model.js';
import { MOST_CHARACTERS, TOO_LONG } from './template-limits.js';

const OUTPUT = /\{\{ *((?:message|captures|vars|client|path)(?:\.[A-Za-z_]\w*|\[(?:0|[1-9]\d{0,3})\])*) *\}\}/;
/** Liquid gives these a meaning of their own. */
const SPECIAL = /\.(size|first|last|toLiquid)\b/;

/**
 * Renders a template made only of text and outputs such as `{{ vars.name }}`, many times faster than Liquid does.
 * Gives no renderer for any other template, and the renderer gives no text for a value that is not plain.
 */
export function parsePlain(source: string): ((scope: Scope) => string | undefined) | undefined {
  const pieces = source.split(OUTPUT);
  if (pieces.some((piece, index) => (index % 2 === 0 ? /\{[{%]|\{$/ : SPECIAL).test(piece))) return undefined;
  const parts = pieces.map((piece, index) => (index % 2 === 0 ? piece : (piece.match(/\w+/g) as string[])));
  return (scope) => {
    let text = '';
    for (const part of parts) {
      const piece = typeof part === 'string' ? part : print(scope, part);
      if (piece === undefined) return undefined;
      text += piece;
      if (text.length > MOST_CHARACTERS) throw new Error(TOO_LONG);
    }
    return text;
  };
}

function print(scope: Scope, keys: readonly string[]): string | undefined {
  let value: unknown = scope;
  for (const key of keys) {
    if (value === undefined || value === null) return '';
    if (typeof value !== 'object' || 'toLiquid' in value) return undefined;
    value = Object.hasOwn(value, key) ? (value as Record<string, unknown>)[key] : undefined;
  }
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  return value === undefined || value === null ? '' : undefined;
}
