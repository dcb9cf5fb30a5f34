import type { Stemmer } from './language.js';

interface Snowball {
  newStemmer(algorithm: string): { stem(word: string): string };
}

/** A language's `stemmer`, by the name that Snowball has for it. */
export const snowball = (algorithm: string) => (): Stemmer => {
  const stemmer = (require('snowball-stemmers') as Snowball).newStemmer(algorithm);
  return (word) => stemmer.stem(word);
};
