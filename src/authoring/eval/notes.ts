import type { Runtime } from '../../engine/runtime.js';
import { groupBy } from '../group-by.js';
import { isInScope } from './metrics.js';
import { isTooLong } from './observe.js';
import { keyOf } from './sample.js';
import type { Trial } from './trial.js';

const NAMES_SHOWN = 8;
const FEW = 30;

export function listed(names: readonly string[]): string {
  const shown = names.slice(0, NAMES_SHOWN).map((name) => JSON.stringify(name));
  return shown.join(', ') + (names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : '');
}

/** What a reader must know before trusting the figures. */
export function notesOn(runtime: Runtime, trial: Trial): string[] {
  const { observations, examples, unknownLabels, untestedIntents } = trial;
  const inScope = observations.filter(isInScope).length;
  const offTopic = observations.length - inScope;
  const tooLong = observations.filter(({ text }) => isTooLong(runtime, text)).length;
  const torn = [...groupBy(examples, ({ text }) => keyOf(text))]
    .filter(([, twins]) => new Set(twins.map(({ intent }) => intent)).size > 1)
    .map(([key]) => key)
    .sort();
  return [
    offTopic === 0 && 'There are no off-topic messages, so rejection was not measured. Add some, labelled "oos".',
    unknownLabels.length > 0 &&
      `The default list has no response for these test labels, so their messages count as missed: ${listed(unknownLabels)}.`,
    untestedIntents.length > 0 &&
      (trial.folds === null
        ? `No test message is for ${listed(untestedIntents)}.`
        : `Trained on but not tested, for having only one example: ${listed(untestedIntents)}.`),
    ...(trial.folds === null ? [overlap(trial)] : leftOut(runtime)),
    lookalikes(trial),
    torn.length > 0 && `Examples of more than one intent: ${listed(torn)}.`,
    tooLong > 0 && `Messages over limits.messageLength count as rejected: ${tooLong}.`,
    inScope > 0 && inScope < FEW && `In-scope messages are few (${inScope}), so the figures are rough.`,
    offTopic > 0 && offTopic < FEW && `Off-topic messages are few (${offTopic}), so their recall is rough.`,
  ].filter((note) => note !== false);
}

function lookalikes({ examples, observations }: Trial): string | false {
  const labels = new Set([...examples, ...observations].map(({ intent }) => intent).sort());
  const alike = [...groupBy(labels, (label) => keyOf(label.normalize('NFKC'))).values()].filter(
    ({ length }) => length > 1,
  );
  return alike.length > 0 && `These labels look alike, but count as different intents: ${listed(alike.flat())}.`;
}

function overlap({ examples, observations }: Trial): string | false {
  const taught = new Set(examples.map(({ text }) => keyOf(text)));
  const seen = observations.filter(({ text }) => taught.has(keyOf(text))).length;
  return seen > 0 && `Test messages that are also examples flatter the figures: ${seen} of ${observations.length}.`;
}

function leftOut(runtime: Runtime): (string | false)[] {
  const { root, lists } = runtime.model;
  const reached = new Set([...runtime.reachOf(root).byName.values()].flat());
  const beyond = lists.flatMap(({ responses }) => responses).filter((response) => !reached.has(response));
  return [
    [...reached].some(({ patterns }) => patterns.length > 0) &&
      'Cross-validation leaves out commands and phrases. Use --test to measure the whole bot.',
    beyond.some(({ examples }) => examples.length > 0) && 'Responses inside chains were not tested.',
  ];
}
