import { remember } from '../bounded-map.js';

const CACHED_WORDS = 5000;
/** Anything longer is a pasted key or URL, which will not come again. */
const LONGEST_WORD = 40;

/** Does the work for a word once, and not each time a message has it. */
export function perWord<Value>(compute: (word: string) => Value): (word: string) => Value {
  const cached = remember(CACHED_WORDS, compute);
  return (word) => (word.length > LONGEST_WORD ? compute(word) : cached(word));
}
