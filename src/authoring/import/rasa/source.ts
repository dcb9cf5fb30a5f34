import type { Draft } from '../draft.js';
import type { Part } from '../part.js';
import type { Nlu } from './nlu.js';
import type { Slots } from './slots.js';
import type { Vocabulary } from './vocabulary.js';

/** A project's domain and training data, read, and the draft that they go into. */
export interface Source {
  readonly draft: Draft;
  readonly nlu: Nlu;
  readonly slots: Slots;
  readonly vocabulary: Vocabulary;
  readonly responses: ReadonlyMap<string, Part>;
  readonly actions: ReadonlySet<string>;
  /** The intents that some rule or story names. */
  readonly told: ReadonlySet<string>;
}
