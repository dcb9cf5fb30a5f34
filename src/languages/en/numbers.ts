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
export const NUMBER = new RegExp(
  `(?<![\\p{L}\\d-])(?:half a dozen|(?:(?:${SMALL}|a|a couple(?: of)?) )?dozen|(?:minus |negative )?${WHOLE}(?: and a half| point(?: (?:zero|${DIGIT})\\b){1,6})?|a couple|a pair)(?![\\p{L}\\d'])`,
  'gu',
);

/** Beside these, "one" is no number: "that one", "one moment". */
export const PRONOUN_BEFORE =
  /\b(?:(?:that|this|which|no|any|every|each|another|other|last|next|first|second)|(?:the|a|an|that|this|my|your)(?: \w+)?)[ -]$/;
export const PRONOUN_AFTER = /^ (?:another|moment|sec)\b/;
/** After these it is a number after all: "make that one". */
export const COUNTING_BEFORE = /\b(?:for|of|with|to|is|just|only|make that|make it) $/;
/** As in "twenty-first". */
export const ORDINAL_AFTER = /^[ -](?:first|second|third|fourth|fifth|sixth|seventh|eighth|ninth)\b/;

/** What adds to a number in digits: "2 and a half million". */
export const WORDS_AFTER = /^( and a half\b)?(?: (dozen|hundred|thousand|million|billion)\b)?/;
