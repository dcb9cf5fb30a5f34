import { functionWords, languageOf } from '../languages/index.js';
import type { MeaningWords, Stemmer } from '../languages/language.js';
import { createStemmer } from '../languages/stem.js';
import { splitWords } from '../text/tokens.js';
import { MeaningTable } from './meaning/table.js';
import { toUnit } from './meaning/vectors.js';

/** How the learners read a language. */
export interface Reader {
  readonly stem: Stemmer;
  readonly functionWords: ReadonlySet<string>;
  readonly table?: MeaningTable;
  readonly isSubject?: (word: string) => boolean;
  words(text: string): string[];
}

export interface MeaningReader extends Reader {
  readonly table: MeaningTable;
  /** Whether a word may be what a message is about. */
  readonly isSubject: (word: string) => boolean;
  /** What a text means, as a new vector of length 1, or of zeros. */
  readonly embed: (text: string) => Float32Array;
}

/** Goes by spelling alone. */
export function plainReader(language: string): Reader {
  return { stem: createStemmer(language), functionWords: functionWords(language), words: splitWords };
}

const tables = new Map<MeaningWords, MeaningTable>();

/** Also knows what words mean and how they are spelt in chats, if the language has a table. A process loads it once. */
export function meaningReader(language: string): MeaningReader | undefined {
  const meanings = languageOf(language).meanings?.();
  if (!meanings) return undefined;
  const plain = plainReader(language);
  const { chatSpelling, endings, changesMeaning, frameWords } = meanings;
  const table = tables.get(meanings) ?? new MeaningTable(meanings.table, endings);
  tables.set(meanings, table);
  function words(text: string): string[] {
    const typed = splitWords(text);
    return typed.some((word) => chatSpelling.has(word))
      ? typed.flatMap((word) => chatSpelling.get(word) ?? word)
      : typed;
  }
  return {
    ...plain,
    table,
    words,
    stem: (word) => (changesMeaning.test(word) ? word : plain.stem(word)),
    isSubject: (word) => !plain.functionWords.has(word) && !frameWords.has(word),
    embed: (text) => toUnit(table.meaningOf(words(text).map((word) => table.rowOf(word)))),
  };
}
