import { NOT_FOUND } from '../host/contract.js';
import { ExplanationNotes } from '../observe/explanation-notes.js';
import type { ClassifierVerdict } from '../observe/explanation.js';
import { wait, type Steps } from '../steps.js';
import type { Choice } from './choice.js';
import { Exchange } from './exchange.js';
import { weigh, type Weighed } from './weigh.js';

const SCORES_SHOWN = 5;

/** Writes down how a response won, for an explanation. */
export function* noteChoice(
  exchange: Exchange,
  notes: ExplanationNotes,
  { response, via, pattern, captures = {}, proposal, steering, classifier, guessing, lesson }: Choice,
): Steps<void> {
  const reach = exchange.services.reachOf(exchange.list);
  const classifiers: ClassifierVerdict[] = [];
  const refusals: NonNullable<Weighed['setAside']>[] = [];
  for (const trained of yield* wait(exchange.services.classifiers.of(reach))) {
    const { name, threshold } = trained;
    const { scores, setAside } = yield* weigh(exchange, reach, trained, exchange.message.raw);
    const best = scores.slice(0, SCORES_SHOWN).map(({ label, value }) => ({ label, value }));
    classifiers.push({ name, threshold, scores: best, decided: name === classifier });
    if (setAside && !pattern) refusals.push(setAside);
  }
  const ruledOut = [...new Set(refusals.flatMap(({ responses }) => responses))].filter(
    (name) => name !== response.name,
  );
  const place = pattern && response.patternPlaces[response.patterns.indexOf(pattern)];
  notes.add(
    {
      text: exchange.message.raw,
      list: exchange.classifyContext.chain,
      response: via === 'none' && !guessing ? NOT_FOUND : response.name,
      via,
      place: response.place.file === NOT_FOUND ? undefined : response.place,
      rule: pattern && place && { kind: pattern.kind, source: pattern.source, place },
      captures,
      marks: lesson || via === 'slot' || via === 'none' ? exchange.marks : undefined,
      setAside: refusals[0] && ruledOut.length > 0 ? { text: refusals[0].text, responses: ruledOut } : undefined,
      steering: steering && { kind: steering.kind, slots: steering.slots.map(({ name }) => name) },
      slots: proposal && Object.fromEntries([...proposal].map(([slot, value]) => [slot.name, value])),
    },
    classifiers,
  );
}
