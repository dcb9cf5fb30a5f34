import { literal } from '../liquid-text.js';
import type { Slots } from './slots.js';

/** Noncharacters stand around a slot's name, once Python's braces have been read. */
const [OPEN, CLOSE] = ['\ufdd1', '\ufdd2'];
export const HOLE = /\ufdd1([^\ufdd2]*)\ufdd2/;
const NAME = /^[\p{L}_][\p{L}\p{N}_-]*$/u;
const IDENTIFIER = /^[a-z_]\w*$/i;

/** A Liquid string. */
export const quoted = (text: string): string =>
  JSON.stringify(text).replace(/[{}%]/g, (sign) => `\\u00${sign.charCodeAt(0).toString(16)}`);

export const member = (of: string, name: string): string =>
  IDENTIFIER.test(name) ? `${of}.${name}` : `${of}[${quoted(name)}]`;

export const constant = (value: string): string =>
  /^(true|false|-?(0|[1-9]\d*)(\.\d+)?)$/.test(value) ? value : quoted(value);

/** A slot's value, or else its initial one. */
export function valueOf(name: string, slots: Slots): string {
  const { initial, type } = slots.declared.get(name) ?? {};
  if (slots.isMoney(name)) return `${member('vars', name)}.amount | default: ${member('vars', name)}`;
  if (type === 'list') return `${member('vars', name)} | join: ", "`;
  const keepsFalse = initial === 'true' ? ', allow_false: true' : '';
  return `${member('vars', name)}${initial ? ` | default: ${constant(initial)}${keepsFalse}` : ''}`;
}

/** Reads `{slot}`, `{{` and `}}` as Python does. Braces around anything else, such as JSON, stay as they are. */
export function withHoles(text: string, slots: Slots): string {
  const isJson = /(?<!\{)\{\s*["']/.test(text);
  const tokens = isJson ? /\{([^\n{}]+)\}/g : /\{\{|\}\}|\{([^\n{}]+)\}/g;
  return text.replace(/[\ufdd1\ufdd2]/g, '').replace(tokens, (all, name?: string) => {
    if (name === undefined) return all.slice(1);
    return NAME.test(name) || slots.declared.has(name) ? OPEN + name + CLOSE : all;
  });
}

/** A template of a text that `withHoles` has read. */
export function fillHoles(text: string, slots: Slots): string {
  const pieces = text.split(HOLE);
  return pieces
    .map((piece, index) =>
      index % 2 ? `{{ ${valueOf(piece, slots)} }}` : beforeTag(piece, index === pieces.length - 1),
    )
    .join('');
}

/** A last brace would join those of a tag that follows. */
export const beforeTag = (text: string, isLast = false): string =>
  isLast ? literal(text) : literal(text).replace(/\{$/, '{{ "{" }}');
