import { probabilities, rowOf, type TopicModel } from './model.js';
import { MOST_WORDS, stemOf, wordsOf } from './words.js';

/** English words that say nothing of a topic. Some models hold them and some do not, so they prove nothing. */
const FILLER = new Set(
  `a about all am an and any are as at be been but by can could did do does dont for from had has have he her him his
  how i if im in into is it its ive just like me my no not of on or our please she should so some tell than that the
  their them then there these they this those to us very want was we were what whats when where which who why will
  with would you your`.split(/\s+/),
);

/** `sports-rugby`, then `sports`. */
export function lineage(name: string): string[] {
  const parts = name.split('-');
  return parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('-'));
}

/**
 * The value of each class, and of each topic above it. Naive Bayes picks a class for any text at all, so
 * probabilities shrink with the share of words that the model has never seen.
 */
export function topicsOf(text: string, { names, priors, matrix }: TopicModel): Map<string, number> {
  const words = wordsOf(text, (word) => rowOf(matrix, stemOf(word)) !== undefined).slice(0, MOST_WORDS);
  const stems = words.map(stemOf);
  const telling = stems.filter((_, index) => !FILLER.has(words[index] as string));
  const known = telling.filter((stem) => rowOf(matrix, stem)).length;
  const topics = new Map<string, number>();
  if (known === 0) return topics;
  const trust = Math.sqrt(known / telling.length);
  probabilities(stems, matrix, priors).forEach((chance, index) => {
    for (const topic of lineage(names[index] as string)) {
      topics.set(topic, Math.min(1, (topics.get(topic) ?? 0) + chance * trust));
    }
  });
  return topics;
}
