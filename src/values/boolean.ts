import { BORROWED_YES_NO, language as english } from '../languages/en/words.js';
import { languageOf } from '../languages/index.js';
import type { YesNoWords } from '../languages/parts/yes-no.js';
import type { EntityFinder } from './entity.js';
import { LETTER, perLanguage, plainText, spanOf } from './plain-text.js';

const vocabulary = perLanguage((language) => {
  const own: YesNoWords = languageOf(language).yesNo ?? english.yesNo;
  const entries = (own === english.yesNo ? [own] : [BORROWED_YES_NO, own]).flatMap(({ yes, no, neither = [] }) =>
    [yes, no, neither].flatMap((list, kind) => list.map((word) => ({ word, value: [true, false][kind] }))),
  );
  const values = new Map(entries.map(({ word, value }) => [word.replace(/[\^']/g, ''), value]));
  const sources = entries
    .map(({ word }) => word)
    .sort((a, b) => b.length - a.length)
    .map((word) =>
      word.replaceAll("'", "'?").replace(/^\^(.*)/, '(?<=(?:^|[,.!，。、]) {0,3})$1(?= {0,3}(?:$|[,.!?，。、]))'),
    );
  const edge = `(?:${LETTER}|[\\d@])`;
  const emoji = '(?=\\p{Extended_Pictographic})';
  return {
    own,
    values,
    pattern: new RegExp(`(?:${emoji}|(?<!${edge}))(?:${sources.join('|')})(?:(?<!\\p{L})|(?!${edge}))`, 'gu'),
  };
});

const CLAUSE = 60;

/** Whether the words before a yes take its consent away. */
function isWithheld({ withholds, newClause }: YesNoWords, text: string, at: number): boolean {
  if (!withholds) return false;
  const before = text.slice(Math.max(0, at - CLAUSE), at);
  return withholds.test(newClause ? (before.split(newClause).at(-1) ?? '') : before);
}

export const find: EntityFinder = ({ raw }, { language, asked }) => {
  if (!asked) return [];
  const { own, values, pattern } = vocabulary(language);
  const text = plainText(raw);
  const pauses = own.pauses?.test(text);
  return [...text.matchAll(pattern)].flatMap((match) => {
    const value = values.get(match[0].replaceAll("'", ''));
    if (value && (pauses || isWithheld(own, text, match.index))) return [];
    return value === undefined ? [] : { ...spanOf(match), value };
  });
};
