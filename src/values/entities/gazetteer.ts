import { functionWords } from '../../languages/index.js';
import { isAnyOf } from '../../languages/pooled.js';
import type { EntityContext, EntityFinder, EntityMatch } from '../entity.js';
import { Typos } from './typos.js';
import { keyLength, keyOf, wordsIn, wordsOf, type Word } from './words.js';

export interface Spelling {
  readonly text: string;
  readonly value: string;
}

/** Typos are looked for in this many words of a message, and in values of up to this many. */
const TYPO_REACH = 60;
const TYPO_WORDS = 4;
/** Below this length, or in a list longer than this, one slip too often turns an ordinary word into a value. */
const SAFE_LENGTH = 6;
const CROWDED = 1000;

const leadsToName = isAnyOf(({ beforeName }) => beforeName);
const lettersOf = (text: string): string => [...text].sort().join('');

/** Finds the values of a list by their spellings: whole words, longest first, with a small typo forgiven. */
export function gazetteer(spellings: readonly Spelling[]): EntityFinder {
  const byKey = new Map<string, Spelling[]>();
  /** The most words in a spelling that starts with this word. */
  const reach = new Map<string, number>();
  for (const spelling of spellings) {
    const words = wordsOf(spelling.text);
    const [key, first] = [keyOf(words), words[0]?.folded ?? ''];
    if (!byKey.get(key)?.push(spelling)) byKey.set(key, [spelling]);
    reach.set(first, Math.max(words.length, reach.get(first) ?? 0));
  }
  const typos = new Typos(byKey.keys());

  return (message, context) => {
    const words = wordsIn(message);
    const found: EntityMatch[] = [];
    for (let at = 0; at < words.length; at++) {
      const { folded } = words[at] as Word;
      const typoWords = at < TYPO_REACH ? TYPO_WORDS : 0;
      const spelt = reach.get(folded) ?? 0;
      const most = Math.min(words.length - at, Math.max(typoWords, spelt));
      for (let count = most; count > 0; count--) {
        const maySlip = count <= typoWords && typos.mayHold(folded, keyLength(words, at, count));
        if (count > spelt && !maySlip) continue;
        const key = keyOf(words.slice(at, at + count));
        const known = byKey.get(key);
        const near = known || !maySlip ? [] : typos.near(key);
        if (!known && near.length === 0) continue;
        const stretch = new Stretch(message.raw, words, at, count, context);
        const value = known ? stretch.choose(known) : misspelt(stretch, near);
        if (value === undefined) continue;
        found.push({ start: stretch.start, end: stretch.end, value, ...(known ? {} : { misspelt: true }) });
        at += count - 1;
        break;
      }
    }
    return found;
  };

  function misspelt(stretch: Stretch, near: readonly string[]): string | undefined {
    const keys = near.filter((key) => stretch.mayMean(key, byKey.size > CROWDED));
    const values = new Set(keys.flatMap((key) => byKey.get(key) ?? []).map(({ value }) => value));
    return values.size === 1 ? [...values][0] : undefined;
  }
}

/** Some words in a row, which may be a value. */
class Stretch {
  readonly key: string;
  readonly start: number;
  readonly end: number;
  readonly #typed: string;
  readonly #common: ReadonlySet<string>;
  /** Whether these words are the whole answer to a question. */
  readonly #isAnswer: boolean;
  readonly #previous: string;

  constructor(
    raw: string,
    words: readonly Word[],
    at: number,
    readonly count: number,
    { language, asked }: EntityContext,
  ) {
    const own = words.slice(at, at + count);
    this.key = keyOf(own);
    this.start = (own[0] as Word).start;
    this.end = (own.at(-1) as Word).end;
    this.#typed = raw.slice(this.start, this.end);
    this.#common = functionWords(language);
    this.#previous = words[at - 1]?.folded ?? '';
    this.#isAnswer =
      asked && words.length <= count + 2 && words.every((word) => own.includes(word) || this.#common.has(word.folded));
    if (this.#common.has(this.key)) this.#isAnswer &&= words.length === count;
  }

  /** Of spellings that fold alike, the one typed. A word such as "to" or "us" must be spelt as listed, or stand alone. */
  choose(spellings: readonly Spelling[]): string | undefined {
    const typed = this.#typed.normalize();
    const exact = spellings.find(({ text }) => text === typed);
    if (exact || (this.#common.has(this.key) && !this.#isAnswer)) return exact?.value;
    return (spellings.find(({ text }) => text.toLowerCase() === typed.toLowerCase()) ?? spellings[0])?.value;
  }

  mayMean(key: string, crowded: boolean): boolean {
    if (this.#common.has(this.key) || /\d/.test(this.key) || key.split(' ').length < this.count) return false;
    if (this.#isAnswer) return true;
    const standsOut = /^\p{Lu}/u.test(this.#typed) ? this.#previous !== '' : leadsToName(this.#previous);
    return (key.length >= SAFE_LENGTH || lettersOf(key) === lettersOf(this.key)) && (!crowded || standsOut);
  }
}
