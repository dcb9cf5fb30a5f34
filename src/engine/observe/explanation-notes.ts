import type { Response } from '../model.js';
import type { ClassifierVerdict, ExplanationStep } from './explanation.js';

/** Notes why each response won. */
export class ExplanationNotes {
  readonly steps: ExplanationStep[] = [];
  readonly skippedActions: string[] = [];
  readonly #passedOver = new Set<Response>();

  passOver(response: Response): void {
    this.#passedOver.add(response);
  }

  /** For after a reading that was only a trial. */
  forgetPassedOver(): void {
    this.#passedOver.clear();
  }

  /** Gives the last step its marks, which are known only once it has opened a form. */
  mark(marks: ExplanationStep['marks']): void {
    const last = this.steps.at(-1);
    if (last && marks) this.steps[this.steps.length - 1] = { ...last, marks };
  }

  /** Adds a step, with the responses passed over since the one before. */
  add(step: Omit<ExplanationStep, 'passedOver' | 'classifiers'>, classifiers: readonly ClassifierVerdict[]): void {
    const passedOver = [...this.#passedOver].flatMap(({ name, when }) =>
      when ? { response: name, when: when.source, place: when.place } : [],
    );
    this.steps.push({ ...step, passedOver, classifiers });
    this.#passedOver.clear();
  }
}
