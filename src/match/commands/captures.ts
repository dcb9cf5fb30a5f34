import { originalSlice, type Normalized } from '../../text/normalize.js';
import { setCapture, type Captures } from '../pattern.js';

/** A hit's groups. With `spelling`, a hit of a regex with the `d` flag is read from the original text. */
export function capturesOf(hit: RegExpExecArray, spelling?: Normalized): Captures {
  const captures: Captures = {};
  const spell = (text: string, span?: [number, number]) => (spelling && span ? originalSlice(spelling, ...span) : text);
  for (let group = 0; group < hit.length; group++) {
    const text = hit[group];
    if (text !== undefined) captures[group] = spell(text, hit.indices?.[group]);
  }
  for (const name in hit.groups) {
    const text = hit.groups[name];
    if (text !== undefined) setCapture(captures, name, spell(text, hit.indices?.groups?.[name]));
  }
  return captures;
}

/** The first hit's groups, plus `all` and `each` unless a group has that name. */
export function capturesOfAll(first: RegExpExecArray, hits: readonly RegExpExecArray[]): Captures {
  const captures = capturesOf(first);
  const groups = first.groups ?? {};
  if (!('all' in groups)) captures.all = hits.map((hit) => hit[0]);
  if (!('each' in groups)) captures.each = hits.map((hit) => capturesOf(hit));
  return captures;
}
