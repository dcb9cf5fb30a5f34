import type { Refusal, RefusalReader } from '../../languages/refusals.js';
import { normalizeCharacters } from '../../text/normalize.js';
import { splitWords } from '../../text/tokens.js';
import type { Response } from '../model.js';

/** A word in this share of a response's examples is what the response is about. */
const CENTRAL = 1 / 3;

/** What a response's own examples and keywords turn down, and what they ask for. */
export class Stance {
  readonly #kinds = new Set<Refusal['kind']>();
  /** By stem, the words that it is refused with ("don't", "stop"), or ended with ("cancel"). */
  readonly #refused = new Map<string | undefined, string>();
  readonly #ended = new Map<string | undefined, string>();
  /** Every stem in its refusals. */
  readonly #mentioned = new Set<string>();
  /** By stem, the share of the examples that ask for it. */
  readonly #asked = new Map<string | undefined, number>();
  readonly #negativeKeywords: readonly string[];

  constructor(
    private readonly reader: RefusalReader,
    namesakes: readonly Response[],
  ) {
    const examples = namesakes.flatMap((response) => response.examples.map(({ text }) => normalizeCharacters(text)));
    const keywords = namesakes.flatMap((response) => response.keywords.flat());
    this.#negativeKeywords = keywords.filter((keyword) => reader.words.hint.test(keyword)).map(spaced);
    this.#noteEndings(keywords.join(' '));
    for (const example of examples) {
      const refusals = reader.find(example);
      for (const { kind, key, cue, object } of refusals) {
        for (const stem of reader.stems(object)) this.#mentioned.add(stem);
        this.#kinds.add(kind);
        if (kind !== 'alternative') this.#refused.set(key, cue);
      }
      const rest = without(example, refusals);
      for (const clause of rest.split(/[,.;!?]/)) this.#noteEndings(clause);
      for (const stem of new Set(reader.stems(rest)))
        this.#asked.set(stem, (this.#asked.get(stem) ?? 0) + 1 / examples.length);
    }
  }

  /** Whether any of its examples is a refusal. */
  get refuses(): boolean {
    return this.#kinds.size > 0;
  }

  /** The response's own word for this very refusal: "stop", for "I don't want these emails" and "stop the emails". */
  wordFor(refusal: Refusal): string | undefined {
    const { kind, key } = refusal;
    if (kind === 'alternative' || key === undefined || this.#isOpposite(refusal)) return undefined;
    return this.#refused.get(key) ?? (kind === 'thing' ? this.#ended.get(key) : undefined);
  }

  /** Whether its examples refuse other things in the same way, and do not ask for this one. */
  refusesAlike(refusal: Refusal): boolean {
    const { kind, key } = refusal;
    if (this.#isOpposite(refusal)) return false;
    if (key === undefined) return this.refuses || this.#refused.size > 0 || (kind === 'thing' && this.#ended.size > 0);
    return this.#kinds.has(kind) && !this.reader.isEnding(key) && (this.#asked.get(key) ?? 0) < CENTRAL;
  }

  /** Whether the text holds one of its keywords such as "don't call". */
  hasNegativeKeyword(text: string): boolean {
    return this.#negativeKeywords.some((keyword) => spaced(text).includes(keyword));
  }

  /** "Don't want to talk to a human" shares its verb with the example "don't want to talk to a bot", and no more. */
  #isOpposite({ kind, key, object }: Refusal): boolean {
    if (kind !== 'act' || key === undefined || !this.#mentioned.has(key) || this.reader.isEnding(key)) return false;
    return this.reader
      .stems(object)
      .some((stem) => this.#asked.has(stem) && !this.#mentioned.has(stem) && !this.#refused.has(stem));
  }

  #noteEndings(clause: string): void {
    const { stops, ends } = this.reader.words;
    const words = splitWords(clause);
    // What follows "no" or "stop" is unwanted whether it is a thing or an act.
    const stop = words.findIndex((word) => stops.includes(word));
    const end = words.find((word) => ends.includes(word));
    const objects = (some: string[]) => this.reader.stems(some.join(' ')).filter((one) => !this.reader.isEnding(one));
    if (end) for (const stem of objects(words)) this.#ended.set(stem, end);
    if (stop < 0) return;
    for (const stem of [undefined, ...objects(words.slice(stop + 1))]) this.#refused.set(stem, words[stop] as string);
  }
}

const spaced = (text: string): string => ` ${splitWords(text).join(' ')} `;

/** The text with these stretches left out. */
export const without = (text: string, refusals: readonly Refusal[]): string =>
  refusals.reduceRight((rest, { start, end }) => `${rest.slice(0, start)} ${rest.slice(end)}`, text).trim();

const known = new WeakMap<readonly Response[], Stance>();

/** Worked out when a refusal first comes near the response. */
export function stanceOf(reader: RefusalReader, namesakes: readonly Response[]): Stance {
  let stance = known.get(namesakes);
  if (!stance) known.set(namesakes, (stance = new Stance(reader, namesakes)));
  return stance;
}
