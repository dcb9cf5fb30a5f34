import { normalize, type Normalized } from '../text/normalize.js';
import { Budget } from './guard/budget.js';
import { toPhraseText, type PhraseText } from './phrases/text.js';
import { place, type Placed } from './phrases/values.js';
import type { EntityMatch } from './value.js';

/** One turn's message. Each form of it is worked out once, and only if a pattern asks. */
export class Message {
  #normalized?: Normalized;
  #phraseText?: PhraseText;
  #placed?: Map<string, Placed>;

  constructor(
    readonly raw: string,
    readonly budget = new Budget(),
    /** The values of a type in this message, for typed wildcards. */
    readonly valuesOf: (type: string) => readonly EntityMatch[] = () => [],
  ) {}

  /** What bare commands read. */
  get normalized(): Normalized {
    return (this.#normalized ??= normalize(this.raw));
  }

  /** What phrases read. */
  get phraseText(): PhraseText {
    return (this.#phraseText ??= toPhraseText(this.normalized.text));
  }

  /** What typed wildcards read. */
  placed(type: string): Placed {
    let placed = this.#placed?.get(type);
    if (!placed)
      (this.#placed ??= new Map()).set(type, (placed = place(this.valuesOf(type), this.normalized, this.phraseText)));
    return placed;
  }
}
