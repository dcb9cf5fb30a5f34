import type { EntityMatch } from './entity.js';

const UNITS =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen';
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety';
export const SMALL_NUMBERS: ReadonlyMap<string, number> = new Map([
  ...UNITS.split(' ').map((word, at) => [word, at] as const),
  ...TENS.split(' ').map((word, at) => [word, 20 + at * 10] as const),
]);
export const SCALES = new Map(Object.entries({ dozen: 12, hundred: 100, thousand: 1e3, million: 1e6, billion: 1e9 }));

const DIGIT = `(?:${UNITS.split(' ').slice(1, 10).join('|')})`;
const SMALL = `(?:(?:${TENS.replaceAll(' ', '|')})(?:[ -]${DIGIT})?|${UNITS.replaceAll(' ', '|')})\\b`;
const GROUP = `(?:(?:${SMALL}|a|a couple(?: of)?) hundred\\b(?:(?: and)? ${SMALL}(?! hundred))?|${SMALL})`;
const LARGE = `(?:${GROUP}|a|a couple(?: of)?) (?:thousand|million|billion)\\b`;
const WHOLE = `(?:${LARGE}(?: ${LARGE}){0,2}(?:(?: and)? ${GROUP})?|${GROUP})`;
const NUMBER = new RegExp(
  `(?<![\\p{L}\\d-])(?:half a dozen|(?:(?:${SMALL}|a|a couple(?: of)?) )?dozen|(?:minus |negative )?${WHOLE}(?: and a half| point(?: (?:zero|${DIGIT})\\b){1,6})?|a couple|a pair)(?![\\p{L}\\d'])`,
  'gu',
);
const PRONOUN_BEFORE =
  /\b(?:(?:that|this|which|no|any|every|each|another|other|last|next|first|second)|(?:the|a|an|that|this|my|your)(?: \w+)?)[ -]$/;
const COUNTING_BEFORE = /\b(?:for|of|with|to|is|just|only|make that|make it) $/;
const ORDINAL_AFTER = /^[ -](?:first|second|third|fourth|fifth|sixth|seventh|eighth|ninth)\b/;

/** English numbers in words, in lower-case text. */
export function numberWords(text: string): EntityMatch[] {
  return [...text.matchAll(NUMBER)].flatMap(({ 0: words, index: start }) => {
    const end = start + words.length;
    const [before, after] = [text.slice(Math.max(0, start - 24), start), text.slice(end, end + 12)];
    const pronoun =
      (PRONOUN_BEFORE.test(before) && !COUNTING_BEFORE.test(before)) || /^ (?:another|moment|sec)\b/.test(after);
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
