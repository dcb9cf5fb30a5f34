import { NOT_FOUND, type Classification } from '../host/contract.js';
import type { Choice, Exchange } from '../turn/exchange.js';
import type { ClassifierVerdict, ExplanationStep } from './explanation.js';
import type { Response } from '../model.js';
import { wait, type Steps } from '../steps.js';

const SCORES_SHOWN = 5;

/** Every classifier's scores for the text and list at hand. */
export function* allScores(exchange: Exchange): Steps<{ name: string; threshold: number; scores: Classification[] }[]> {
  const { classifiers } = exchange.runtime;
  const reach = exchange.runtime.reachOf(exchange.list);
  const verdicts = [];
  for (const trained of yield* wait(classifiers.of(reach))) {
    const scores = yield* classifiers.ask(trained, reach, exchange.message.raw, exchange.classifyContext);
    verdicts.push({ name: trained.name, threshold: trained.threshold, scores });
  }
  return verdicts;
}

/** Notes why each response won. */
export class Trace {
  readonly steps: ExplanationStep[] = [];
  readonly skippedActions: string[] = [];
  readonly #passedOver = new Set<Response>();

  passOver(response: Response): void {
    this.#passedOver.add(response);
  }

  *note(exchange: Exchange, { response, via, pattern, captures = {}, proposal, classifier }: Choice): Steps<void> {
    const classifiers = (yield* allScores(exchange)).map((verdict): ClassifierVerdict => ({
      ...verdict,
      scores: verdict.scores.slice(0, SCORES_SHOWN).map(({ label, value }) => ({ label, value })),
      decided: verdict.name === classifier,
    }));
    const place = pattern && response.patternPlaces[response.patterns.indexOf(pattern)];
    this.steps.push({
      text: exchange.message.raw,
      list: exchange.classifyContext.chain,
      response: via === 'none' ? NOT_FOUND : response.name,
      via,
      place: response.place.file === NOT_FOUND ? undefined : response.place,
      rule: pattern && place && { kind: pattern.kind, source: pattern.source, place },
      captures,
      slots: proposal && Object.fromEntries([...proposal].map(([slot, value]) => [slot.name, value])),
      passedOver: [...this.#passedOver].flatMap(({ name, when }) =>
        when ? { response: name, when: when.source, place: when.place } : [],
      ),
      classifiers,
    });
    this.#passedOver.clear();
  }
}
