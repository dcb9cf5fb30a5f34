import type { Place } from '../../errors.js';
import type { Classification } from '../host/contract.js';
import type { Mark } from '../host/tagger-contract.js';
import type { Captures, Turn, Via } from '../types.js';

export interface ClassifierVerdict {
  readonly name: string;
  readonly threshold: number;
  /** Its five best, without what the message refuses. */
  readonly scores: readonly Classification[];
  /** Whether it chose the response. The scores of the others are shown for comparison. */
  readonly decided: boolean;
}

/** One reading of a text against one list. */
export interface ExplanationStep {
  readonly text: string;
  /** The chain or read list, or `null` for the default list. */
  readonly list: string | null;
  readonly response: string;
  readonly via: Via;
  /** Where the response is written. Absent for one that the bot supplies. */
  readonly place?: Place;
  /** The command or phrase that matched. */
  readonly rule?: { readonly kind: 'command' | 'phrase'; readonly source: string; readonly place: Place };
  readonly captures: Captures;
  /** Where a tagger found values in `text`. Absent where none ran. */
  readonly marks?: readonly Mark[];
  /** The values offered to a form, by slot. The answer to `confirm` is under `@confirm`. */
  readonly slots?: Readonly<Record<string, unknown>>;
  /** A move through a form, with the slots that it reopens or passes. */
  readonly steering?: { readonly kind: 'back' | 'change' | 'skip'; readonly slots: readonly string[] };
  /** Responses that would have won but for their `when`. */
  readonly passedOver: readonly { readonly response: string; readonly when: string; readonly place: Place }[];
  /** Words that refuse something, as "don't cancel it" does, and the responses that they ruled out. */
  readonly setAside?: { readonly text: string; readonly responses: readonly string[] };
  readonly classifiers: readonly ClassifierVerdict[];
}

/** The turn that a message would give if no action did anything, and why. */
export interface Explanation extends Turn {
  readonly steps: readonly ExplanationStep[];
  /** The responses and slots whose action was not run. */
  readonly skippedActions: readonly string[];
  /** The machine's state before and after, as a path such as `default` or `trip.seats`. */
  readonly from: string;
  readonly to: string;
}
