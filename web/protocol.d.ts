// What the server sends to the pages. Both sides are compiled against this file.

import type { Reply } from '../src/engine/reply/types.js';
import type { PageWords } from '../src/languages/parts/page.js';

export type { Reply };

/** What the chat page and the widget know of the bot before their first request. */
export interface ChatSettings {
  readonly name: string;
  /** In milliseconds. */
  readonly timeout: number;
  /** The bot's language. */
  readonly language: string;
  readonly dir: 'ltr' | 'rtl';
  readonly words: PageWords;
  /** The language of `words`. */
  readonly lang: string;
}

export interface Place {
  readonly file: string;
  readonly line?: number;
}

/** A place, and the line that stood there when the bot was loaded. */
export interface Quote extends Place {
  readonly code?: string;
}

export interface Verdict {
  readonly name: string;
  readonly threshold: number;
  readonly scores: readonly { readonly label: string; readonly value: number }[];
  readonly decided: boolean;
}

export interface Step {
  readonly text: string;
  readonly list: string | null;
  readonly response: string;
  readonly via: string;
  readonly place?: Quote;
  readonly rule?: { readonly kind: string; readonly source: string; readonly place: Quote };
  readonly captures: object;
  readonly marks?: readonly { readonly slot: string; readonly start: number; readonly end: number }[];
  readonly slots?: object;
  readonly steering?: { readonly kind: string; readonly slots: readonly string[] };
  readonly passedOver: readonly { readonly response: string; readonly when: string; readonly place: Quote }[];
  readonly setAside?: { readonly text: string; readonly responses: readonly string[] };
  readonly classifiers: readonly Verdict[];
}

/** The greeting has no `message`, and a push has no `via` either. */
export interface Exchange {
  readonly id: string;
  readonly message?: string;
  readonly replies: readonly Reply[];
  readonly error?: string;
  readonly response?: string;
  readonly via?: string;
  readonly vars?: object;
  /** The timers that the turn set. */
  readonly later?: readonly { readonly run: string; readonly at: string }[];
  readonly steps: readonly Step[];
  /** Whether the real turn, with its actions, went another way than its rehearsal. */
  readonly diverged: boolean;
  readonly from?: string;
  readonly to?: string;
}

export interface Notice {
  readonly message: string;
  readonly code?: string;
}

/** A response that can be taught. `list` is `null` for the default list, and `commandNotFound` means off topic. */
export interface Target {
  readonly list: string | null;
  readonly response: string;
}

/** What the page sends to make `message` an example. `id` is that of an exchange or of a log's message. */
export interface Teaching extends Target {
  readonly id: string;
  readonly message: string;
  /** Takes the example from another response that has it. */
  readonly move?: boolean;
}

/** What came of a teaching. When `unlearnt`, the example is in the file and another answer still comes. */
export interface Lesson {
  readonly status: 'learnt' | 'unlearnt' | 'taken' | 'refused';
  readonly notes: readonly string[];
  readonly replies: readonly Reply[];
  /** What to send to move an example that is `taken`. */
  readonly retry?: Teaching;
}

/** A message that went unanswered in the log. */
export interface Missed {
  readonly id: string;
  readonly message: string;
  readonly count: number;
  /** The response that answers it by now. */
  readonly answer?: string;
}

export interface PlaygroundState {
  /** Differs after every change. */
  readonly revision: string;
  /** How many times a bot has loaded. */
  readonly loads: number;
  /** Whether an edit is being trained, while the last good bot answers. */
  readonly training: boolean;
  readonly name: string;
  readonly path: string;
  readonly diagram: string;
  readonly active?: string;
  readonly handedOff: boolean;
  readonly errors: readonly Notice[];
  readonly warnings: readonly Notice[];
  readonly client: object;
  readonly exchanges: readonly Exchange[];
  readonly targets: readonly Target[];
  /** By the id of the message that was taught. */
  readonly lessons: Readonly<Record<string, Lesson | undefined>>;
  readonly backlog?: { readonly groups: readonly (readonly Missed[])[]; readonly omitted: number };
}
