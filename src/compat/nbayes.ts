import { Multinomial, type Counts } from '../learn/multinomial.js';

interface Doc {
  has(word: string): boolean;
  get(word: string): number;
  set(word: string, count: number): Doc;
  add(word: string): Doc;
  increase(word: string, by?: number): Doc;
  addWords(words: Iterable<string>): Doc;
  addBagOfWords(other: Doc): Doc;
  sum(): number;
  words(): string[];
}

interface Classifier {
  learn(label: string, doc: Doc): Classifier;
  prior(label: string): number;
  likelihood(label: string, doc: Doc): number;
  /** Prior × likelihood, not normalised. On a long text these underflow to 0; `classify` does not. */
  probabilities(doc: Doc): Record<string, number>;
  classify(doc: Doc): string | null;
}

/** Below this a product has lost digits, and logarithms decide. */
const TINY = 1e-290;

const countsOf = (doc: Doc): Counts & [string, number][] => doc.words().map((word) => [word, doc.get(word)]);

function createDoc(): Doc {
  const counts = new Map<string, number>();
  const addAll = (words: Counts): Doc => {
    for (const [word, count] of words) doc.increase(word, count);
    return doc;
  };
  const doc: Doc = {
    has: (word) => counts.has(String(word)),
    get: (word) => counts.get(String(word)) ?? 0,
    set: (word, count) => (counts.set(String(word), count), doc),
    add: (word) => doc.increase(word),
    increase: (word, by = 1) => doc.set(word, doc.get(word) + by),
    addWords: (words) => addAll(Array.from(words, (word) => [word, 1])),
    addBagOfWords: (other) => addAll(countsOf(other)),
    sum: () => [...counts.values()].reduce((sum, count) => sum + count, 0),
    words: () => [...counts.keys()].filter((word) => counts.get(word) !== 0),
  };
  return doc;
}

/** Splits as nbayes does, at all that is not a letter, a digit or `_`, but in every alphabet. */
function stringToDoc(text: string): Doc {
  return createDoc().addWords(
    text
      .normalize()
      .toLowerCase()
      .match(/[\p{L}\p{N}_][\p{L}\p{M}\p{N}_]*/gu) ?? [],
  );
}

function nbayes(): Classifier {
  const model = new Multinomial();
  const probability = (label: string, doc: Doc): number => model.prior(label) * classifier.likelihood(label, doc);
  const classifier: Classifier = {
    learn: (label, doc) => (model.learn(String(label), countsOf(doc)), classifier),
    prior: (label) => model.prior(String(label)),
    likelihood: (label, doc) =>
      countsOf(doc).reduce((product, [word, count]) => product * model.chance(String(label), word) ** count, 1),
    probabilities: (doc) => Object.fromEntries(model.labels.map((label) => [label, probability(label, doc)])),
    classify(doc) {
      const { labels } = model;
      let scores = labels.map((label) => probability(label, doc));
      if (scores.every((score) => score < TINY)) {
        scores = labels.map((label) => Math.log(model.prior(label)) + model.logLikelihood(label, countsOf(doc)));
      }
      return labels[scores.indexOf(Math.max(...scores))] ?? null;
    },
  };
  return classifier;
}

nbayes.createDoc = createDoc;
nbayes.stringToDoc = stringToDoc;

export = nbayes;
