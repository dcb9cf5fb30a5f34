import { NOT_FOUND, type Classification } from '../host/contract.js';
import { ExplanationNotes } from '../observe/explanation-notes.js';
import type { ClassifierVerdict } from '../observe/explanation.js';
import { wait, type Steps } from '../steps.js';
import type { Choice } from './choice.js';
import { Exchange } from './exchange.js';

const SCORES_SHOWN = 5;

/** Every classifier's scores for the text and list at hand. */
export function* allScores(exchange: Exchange): Steps<{ name: string; threshold: number; scores: Classification[] }[]> {
  const { classifiers } = exchange.services;
  const reach = exchange.services.reachOf(exchange.list);
  const verdicts = [];
  for (const trained of yield* wait(classifiers.of(reach))) {
    const scores = yield* classifiers.ask(trained, reach, exchange.message.raw, exchange.classifyContext);
    verdicts.push({ name: trained.name, threshold: trained.threshold, scores });
  }
  return verdicts;
}

/** Writes down how a response won, for an explanation. */
export function* noteChoice(
  exchange: Exchange,
  notes: ExplanationNotes,
  { response, via, pattern, captures = {}, proposal, classifier }: Choice,
): Steps<void> {
  const classifiers = (yield* allScores(exchange)).map((verdict): ClassifierVerdict => ({
    ...verdict,
    scores: verdict.scores.slice(0, SCORES_SHOWN).map(({ label, value }) => ({ label, value })),
    decided: verdict.name === classifier,
  }));
  const place = pattern && response.patternPlaces[response.patterns.indexOf(pattern)];
  notes.add(
    {
      text: exchange.message.raw,
      list: exchange.classifyContext.chain,
      response: via === 'none' ? NOT_FOUND : response.name,
      via,
      place: response.place.file === NOT_FOUND ? undefined : response.place,
      rule: pattern && place && { kind: pattern.kind, source: pattern.source, place },
      captures,
      slots: proposal && Object.fromEntries([...proposal].map(([slot, value]) => [slot.name, value])),
    },
    classifiers,
  );
}
