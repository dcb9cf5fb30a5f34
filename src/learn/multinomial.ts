/** How often each word occurs. */
export type Counts = Iterable<readonly [word: string, count: number]>;

interface Tally {
  documents: number;
  total: number;
  readonly counts: Map<string, number>;
}

/** Textbook multinomial Naive Bayes over plain counts, which can learn one document at a time. */
export class Multinomial {
  readonly #classes = new Map<string, Tally>();
  readonly #vocabulary = new Set<string>();
  #documents = 0;

  constructor(private readonly smoothing = 1) {}

  /** In the order they were first learnt. */
  get labels(): string[] {
    return [...this.#classes.keys()];
  }

  get vocabulary(): ReadonlySet<string> {
    return this.#vocabulary;
  }

  learn(label: string, words: Counts): void {
    const tally = this.#classes.get(label) ?? { documents: 0, total: 0, counts: new Map<string, number>() };
    this.#classes.set(label, tally);
    this.#documents++;
    tally.documents++;
    for (const [word, count] of words) {
      this.#vocabulary.add(word);
      tally.counts.set(word, (tally.counts.get(word) ?? 0) + count);
      tally.total += count;
    }
  }

  /** The class's share of the documents. */
  prior(label: string): number {
    return (this.#classes.get(label)?.documents ?? 0) / (this.#documents || 1);
  }

  /** The smoothed chance of a word in a class. */
  chance(label: string, word: string): number {
    const { counts, total = 0 } = this.#classes.get(label) ?? {};
    return ((counts?.get(word) ?? 0) + this.smoothing) / (total + this.smoothing * (this.#vocabulary.size || 1));
  }

  logLikelihood(label: string, words: Counts): number {
    let sum = 0;
    for (const [word, count] of words) sum += count * Math.log(this.chance(label, word));
    return sum;
  }
}

/** Turns log scores into probabilities that sum to 1, without underflow. */
export function softmax(scores: readonly number[]): number[] {
  const best = scores.reduce((most, score) => Math.max(most, score), -Infinity);
  const odds = scores.map((score) => Math.exp(score - best));
  const sum = odds.reduce((total, each) => total + each, 0);
  return odds.map((each) => each / sum);
}
