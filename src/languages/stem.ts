import { languageOf } from './index.js';
import type { Stemmer } from './language.js';

/** Anything longer is not a word, and some stemmers take more than linear time. */
const LONGEST_WORD = 40;

/** The stemmer of lower-case words for a tag such as `en` or `pt-BR`. A language without one keeps its words. */
export function createStemmer(language: string): Stemmer {
  const stem = languageOf(language).stemmer?.();
  return (word) => (word.length > LONGEST_WORD ? word : stem?.(word) || word);
}
