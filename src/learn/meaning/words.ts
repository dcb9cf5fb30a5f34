import { perWord } from '../../text/word-cache.js';
import { meaningReader } from '../reader.js';
import { toUnit } from './vectors.js';

export interface WordMeanings {
  /** Changes with the table: put it in a saved model's version. */
  readonly version: string;
  readonly dimensions: number;
  /** For a word in lower case: its place among all words, commonest first, and a vector of length 1, which must not be changed. */
  of(word: string): { readonly rank: number; readonly vector: Float32Array } | undefined;
}

/** The table of word meanings, for a language that has one. */
export function wordMeanings(language: string): WordMeanings | undefined {
  const table = meaningReader(language)?.table;
  if (!table) return undefined;
  const { version, dimensions } = table;
  return {
    version,
    dimensions,
    of: perWord((word) => {
      if (!table.has(word)) return undefined;
      const rank = table.rowOf(word);
      return { rank, vector: toUnit(table.addRow(new Float32Array(dimensions), rank)) };
    }),
  };
}
