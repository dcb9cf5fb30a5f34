import type { Document } from '../../engine/host/foreign.js';
import { Queues } from '../../engine/session/queue.js';
import { drive, type Steps } from '../../engine/steps.js';
import { toError } from '../../errors.js';
import { addDocuments, finishTraining, type TalkifyClassifier } from './calls.js';
import { waitFor } from './patience.js';

/** Hands a classifier its documents at once, in order, and has it retrain only when it is needed. */
export class Training {
  readonly #queue = new Queues();
  #stale = false;
  #failure: Error | undefined;

  constructor(private readonly classifier: TalkifyClassifier | undefined) {}

  add(documents: Document | readonly Document[]): void {
    if (this.classifier) void this.#queue.run('', this.#add(this.classifier, documents));
  }

  /** Rejects, once, if a document added since the last call was refused. */
  async finish(): Promise<void> {
    if (this.classifier) await this.#queue.run('', this.#finish(this.classifier));
  }

  *#add(classifier: TalkifyClassifier, documents: Document | readonly Document[]): Steps<void> {
    this.#stale = true;
    try {
      yield* waitFor("The classifier's training", drive(addDocuments(classifier, documents)));
    } catch (error) {
      this.#failure ??= toError(error);
    }
  }

  *#finish(classifier: TalkifyClassifier): Steps<void> {
    const failure = this.#failure;
    this.#failure = undefined;
    if (failure) throw failure;
    if (this.#stale) yield* finishTraining(classifier);
    this.#stale = false;
  }
}
