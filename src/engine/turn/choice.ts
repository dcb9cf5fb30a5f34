import type { Pattern, Captures } from '../../match/pattern.js';
import type { Lesson } from '../host/lessons.js';
import type { Response, Slot } from '../model.js';
import type { Via } from '../types.js';

/** A move through a form: the slots to ask for again, or the one to pass. With none, there is no way to go. */
export interface Steering {
  readonly kind: 'back' | 'change' | 'skip';
  readonly slots: readonly Slot[];
}

/** A response that won, and how. */
export interface Choice {
  readonly response: Response;
  readonly via: Via;
  readonly pattern?: Pattern;
  readonly captures?: Captures;
  /** A payload's values, which stand in for the message when it opens a form. */
  readonly entities?: Captures;
  /** What taught the tagger that found the captures. */
  readonly lesson?: Lesson;
  readonly classifier?: string;
  readonly confidence?: number;
  /** A runner-up close enough to ask about. */
  readonly rival?: Choice;
  /** Whether it offers the best guesses for a message that was not understood. */
  readonly guessing?: boolean;
  /** The values offered, when `via` is `slot`. */
  readonly proposal?: Map<Slot, unknown>;
  readonly steering?: Steering;
}
