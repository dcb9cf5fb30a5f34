import { dirname } from 'node:path';
import type { ClassifierHost, Encoder } from 'repartee/plugin';
import { ExampleCache } from './example-cache.js';
import { inGroupsOf, type Source } from './source.js';

/** Milliseconds of encoding that a process loses at most when it is stopped. */
const SAVE_EVERY = 10_000;

/** How many examples are sorted into batches at once. A message may have to wait for that. */
const SORTED_AT_ONCE = 2048;

export type OpenSource = (host: ClassifierHost) => Source | Promise<Source>;

interface Opened {
  readonly id: string;
  readonly source: Source;
  readonly cache: ExampleCache;
}

/** One source and one cache for all the lists of a bot. */
export class SharedEncoder {
  /** Whether the last try to learn a list failed. The next list then loads without waiting to find the same. */
  failed = false;
  #opening: Promise<Opened> | undefined;
  #users = 0;

  constructor(
    private readonly open: OpenSource,
    private readonly prefix: string,
  ) {}

  /** Gives the function that lets go. The source closes when no list holds it. */
  hold(): () => void {
    this.#users++;
    return () => {
      if (--this.#users > 0) return;
      const opening = this.#opening;
      this.#opening = undefined;
      // Not awaited: a download may be under way.
      void opening?.then(({ source }) => source.close()).catch(() => undefined);
    };
  }

  async encoderFor(host: ClassifierHost): Promise<Encoder> {
    this.#opening ??= this.#open(host).catch((error: unknown) => {
      this.#opening = undefined;
      throw error;
    });
    const { id, source, cache } = await this.#opening;
    const file = host.cachePath && `${host.cachePath}.vectors`;
    const check = vectorCheck(file);
    const toSend = (texts: readonly string[]): string[] => {
      if (this.#users === 0) throw new Error('the bot has been closed');
      return texts.map((text) => this.prefix + text);
    };
    const encode = async (texts: readonly string[]): Promise<Float32Array[]> =>
      (await source.encode(toSend(texts))).map(check);
    async function* batchesOf(texts: readonly string[]): AsyncGenerator<string[]> {
      for (const some of inGroupsOf(SORTED_AT_ONCE, texts)) {
        for (const places of await source.batchesOf(toSend(some))) yield places.map((at) => some[at]!);
      }
    }
    return {
      id,
      encodeMessage: async (text) => (await encode([text]))[0]!,
      async encodeExamples(texts) {
        const known = await cache.find(texts, file);
        known.forEach(check);
        const missing = [...new Set(texts)].filter((text) => !known.has(text));
        let savedAt = performance.now();
        let done = 0;
        try {
          for await (const batch of batchesOf(missing)) {
            host.progress(done / missing.length, 'Encoding examples');
            done += batch.length;
            (await encode(batch)).forEach((vector, at) => known.set(batch[at]!, vector));
            if (performance.now() - savedAt < SAVE_EVERY) continue;
            await cache.keep(known, file);
            savedAt = performance.now();
          }
        } finally {
          await cache.keep(known, file);
        }
        // Copies, so that the learner may change them.
        return texts.map((text) => known.get(text)!.slice());
      },
    };
  }

  async #open(host: ClassifierHost): Promise<Opened> {
    const source = await this.open(host);
    const id = JSON.stringify([source.id, this.prefix]);
    return { id, source, cache: new ExampleCache(id) };
  }
}

/** Passes vectors that are sound, and as long as the first. */
function vectorCheck(file: string | undefined): (vector: Float32Array) => Float32Array {
  let size: number | undefined;
  return (vector) => {
    if (vector.length === 0 || !vector.every(Number.isFinite)) {
      throw new Error('the model gave a vector that is empty, or holds something other than numbers');
    }
    size ??= vector.length;
    if (vector.length === size) return vector;
    const fix = file ? `delete ${dirname(file)} and start again` : 'start again';
    throw new Error(
      `the model gave ${vector.length} numbers for a text, and ${size} before. If it has changed, ${fix}.`,
    );
  };
}
