import type { Mark } from '../engine/host/tagger-contract.js';
import { isRecord } from '../record.js';

/** `\[`, or `[words]` followed by `(slot)`, `(slot:value)` or a JSON object. A dot or `://` makes it a link instead. */
const MARK_UP = /\\\[|\[((?:\\\[|[^[\]])+)\](?:\(([^\s():./#?@]+)(:(?!\/\/)[^()]*)?\)|(\{[^{}]*\}))/g;
const LINK_SCHEME = /^(mailto|tel|sms|data|geo|file|https?)$/i;

function slotInJson(json: string): string | undefined {
  try {
    const data: unknown = JSON.parse(json);
    const slot = isRecord(data) && typeof data.entity === 'string' && (data.role ?? data.entity);
    return typeof slot === 'string' && slot !== '' ? slot : undefined;
  } catch {
    return undefined;
  }
}

function slotOf([, , name, value, json]: RegExpMatchArray): string | undefined {
  if (name === undefined) return json && slotInJson(json);
  // "[see](1)" is a footnote.
  return /^[\d-]/.test(name) || (value && LINK_SCHEME.test(name)) ? undefined : name;
}

/** An example's plain text, and where its marked values lie in that. `play [Blue Train](album)` has one. */
export function readMarkUp(written: string): { text: string; marks?: readonly Mark[] } {
  if (!written.includes('[')) return { text: written };
  const marks: Mark[] = [];
  let removed = 0;
  let text = '';
  for (const match of written.matchAll(MARK_UP)) {
    const slot = match[1]?.trim() ? slotOf(match) : undefined;
    const plain = (slot ? (match[1] as string) : match[0]).replaceAll('\\[', '[');
    text += written.slice(text.length + removed, match.index) + plain;
    removed += match[0].length - plain.length;
    const start = text.length - plain.trimStart().length;
    if (slot) marks.push({ slot, start, end: start + plain.trim().length });
  }
  text += written.slice(text.length + removed);
  return marks.length > 0 ? { text, marks } : { text };
}

/** A message written so that `readMarkUp` gives it back, with no marks. */
export function escapeMarkUp(message: string): string {
  return readMarkUp(message).text === message ? message : message.replaceAll('[', '\\[');
}
