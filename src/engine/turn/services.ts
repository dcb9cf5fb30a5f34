import type { DialogueServices } from '../dialogue/dialogue.js';
import { ClassifierHosting } from '../host/classifier-host.js';
import type { TaggerHosting } from '../host/tagger-host.js';
import { TypeHosting } from '../host/type-host.js';
import type { Limits } from '../limits.js';
import type { List } from '../model.js';
import { Reach } from '../reach.js';
import type { Request } from '../request.js';
import type { Session } from '../session/record.js';
import type { Action } from '../types.js';

/** What the steps between loading and saving may use. The store is not among it. */
export interface Services extends DialogueServices {
  readonly actions: ReadonlyMap<string, Action>;
  readonly limits: Limits;
  readonly random: (() => number) | undefined;
  readonly classifiers: ClassifierHosting;
  readonly taggers: TaggerHosting;
  readonly entities: TypeHosting;
  readonly hasForms: boolean;
  readonly secretSlots: ReadonlySet<string>;
  /** The sessions whose turn is waiting for an action. */
  readonly acting: Map<string, Session>;
  /** For an action that has ended. Never rejects. */
  pushLate(request: Request, said: unknown): Promise<void>;
  reachOf(list: List): Reach;
}
