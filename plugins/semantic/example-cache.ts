import { readVectors, writeVectors, type Vectors } from './vector-file.js';

/** Examples that the bot no longer has stay in the file up to this number, so that undoing an edit costs nothing. */
const SPARE = 500;
/** How many numbers are kept of the vectors that are not saved: 64 MB. */
const PASSING_NUMBERS = 2 ** 24;

/** The vectors of one bot's examples. */
export class ExampleCache {
  /** What the file held. */
  #found: Vectors = new Map();
  #reading: Promise<unknown> | undefined;
  /** What the bot's own lists have asked for. */
  readonly #used: Vectors = new Map();
  /** Of lists that are not saved, oldest first. */
  readonly #passing: Vectors = new Map();
  #written: Vectors | undefined;

  constructor(private readonly id: string) {}

  /** Those of `texts` that were encoded before. */
  async find(texts: readonly string[], file: string | undefined): Promise<Vectors> {
    if (file) await (this.#reading ??= readVectors(file, this.id).then((found) => (this.#found = found)));
    const known: Vectors = new Map();
    for (const text of texts) {
      const vector = this.#used.get(text) ?? this.#found.get(text) ?? this.#passing.get(text);
      if (vector) known.set(text, vector);
    }
    return known;
  }

  /** With no file, they are kept in memory while there is room. */
  async keep(vectors: Vectors, file: string | undefined): Promise<void> {
    if (!file) return this.#keepPassing(vectors);
    for (const [text, vector] of vectors) this.#used.set(text, vector);
    const saved = this.#written ?? this.#found;
    if ([...vectors.keys()].every((text) => saved.has(text))) return;
    // What a later list needs may be cut here. It is still in memory, and is written again when that list asks.
    const spare = [...this.#found].filter(([text]) => !this.#used.has(text)).slice(0, SPARE);
    this.#written = new Map([...this.#used, ...spare]);
    await writeVectors(file, this.id, this.#written);
  }

  #keepPassing(vectors: Vectors): void {
    for (const [text, vector] of vectors) this.#passing.set(text, vector);
    for (const [text, { length }] of this.#passing) {
      if (this.#passing.size * length <= PASSING_NUMBERS) break;
      this.#passing.delete(text);
    }
  }
}
