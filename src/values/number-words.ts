import {
  COUNTING_BEFORE,
  NUMBER,
  ORDINAL_AFTER,
  PRONOUN_AFTER,
  PRONOUN_BEFORE,
  SCALES,
  SMALL_NUMBERS,
} from '../languages/en/numbers.js';
import type { EntityMatch } from './entity.js';

/** English numbers in words, in lower-case text. */
export function numberWords(text: string): EntityMatch[] {
  return [...text.matchAll(NUMBER)].flatMap(({ 0: words, index: start }) => {
    const end = start + words.length;
    const [before, after] = [text.slice(Math.max(0, start - 24), start), text.slice(end, end + 12)];
    const pronoun = (PRONOUN_BEFORE.test(before) && !COUNTING_BEFORE.test(before)) || PRONOUN_AFTER.test(after);
    if ((words === 'one' && pronoun) || (words.endsWith('ty') && ORDINAL_AFTER.test(after))) return [];
    return { start, end, value: valueOfWords(words) };
  });
}

export function valueOfWords(words: string): number {
  const [whole = '', decimals] = words.split(' point ');
  let [total, group] = [0, 0];
  for (const word of whole.split(/[ -]/)) {
    const scale = SCALES.get(word);
    if (scale) group = (group || 1) * scale;
    else group += SMALL_NUMBERS.get(word) ?? (word === 'half' ? 0.5 : word === 'couple' || word === 'pair' ? 2 : 0);
    if (scale && scale >= 1000) [total, group] = [total + group, 0];
  }
  const fraction = decimals?.split(' ').map((word) => SMALL_NUMBERS.get(word));
  const value = fraction ? Number(`${total + group}.${fraction.join('')}`) : total + group;
  return /^(?:minus|negative)/.test(words) ? 0 - value : value;
}
