import {
  createStemmer,
  defineClassifier,
  SetupError,
  tokenize,
  type Classification,
  type Intent,
} from 'repartee/plugin';
import { Trie } from './trie.js';

/** One OR list of an intent. It counts once, however many of its keywords the message holds. */
interface Slot {
  readonly intent: number;
}

/** Scores each response by the share of its `keywords` slots that the message fills. */
export const keywords = defineClassifier({
  name: 'keywords',
  threshold: 0.6,
  create(all, options, host) {
    const { stem } = readOptions(options);
    const intents = all.filter((intent) => intent.keywords.length > 0);
    if (intents.length === 0) return { classify: () => [] };

    const stemmer = stem ? createStemmer(host.language) : undefined;
    const split = stemmer ? (text: string) => tokenize(text).map(stemmer) : tokenize;
    const slots = new Trie<Slot>();
    intents.forEach(({ label, keywords }, intent) => {
      for (const choices of keywords) {
        const slot = { intent };
        for (const keyword of choices) {
          const tokens = split(keyword);
          if (tokens.length > 0) slots.add(tokens, slot);
          else host.warn(`The keyword ${JSON.stringify(keyword)} of "${label}" can never match. Write a word there.`);
        }
      }
    });
    return { classify: (text) => rank(intents, slots.findIn(split(text))) };
  },
});

function rank(intents: readonly Intent[], filled: Iterable<Slot>): Classification[] {
  const counts = new Map<number, number>();
  for (const { intent } of filled) counts.set(intent, (counts.get(intent) ?? 0) + 1);
  return Array.from(counts, ([intent, count]) => ({ intent, count, value: count / intents[intent]!.keywords.length }))
    .sort((a, b) => b.value - a.value || b.count - a.count || a.intent - b.intent)
    .map(({ intent, value }) => ({ label: intents[intent]!.label, value }));
}

function readOptions({ stem = false, ...others }: Readonly<Record<string, unknown>>) {
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) {
    throw new SetupError(`keywords has no option ${JSON.stringify(unknown)}. Its only option is "stem".`);
  }
  if (typeof stem !== 'boolean') throw new SetupError('The keywords option "stem" must be true or false.');
  return { stem };
}
