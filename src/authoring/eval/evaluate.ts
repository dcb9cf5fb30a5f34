import type { Bot } from '../../engine/bot.js';
import { formatPlace } from '../../errors.js';
import { needExamples } from './advice.js';
import { confusionsOf, isInScope, macroF1, outcomesOf, ratesOf, scoreIntents } from './metrics.js';
import { notesOn } from './notes.js';
import { answerOf, topLabelOf } from './observe.js';
import type { Report } from './report.js';
import type { Sample } from './sample.js';
import { scoreSlots } from './slots.js';
import { tune } from './thresholds.js';
import { crossValidate, testOn } from './trial.js';

const DEFAULT_FOLDS = 5;

export interface Method {
  /** Without it, the bot's own examples are cross-validated. */
  readonly test?: readonly Sample[];
  readonly folds?: number;
}

/** Measures how a bot answers from its default list. No response is run and no session is kept. */
export async function evaluate(bot: Bot, { test, folds = DEFAULT_FOLDS }: Method): Promise<Report> {
  const { runtime } = bot;
  // A classifier that fails lowers the figures, and would say so once for every message.
  const warnings = new Set(runtime.model.warnings.map((doubt) => `${formatPlace(doubt)} ${doubt.message}`));
  bot.on('warning', ({ message }) => void warnings.add(message));
  const trial = test ? await testOn(runtime, test) : await crossValidate(runtime, folds);
  const { observations, trained } = trial;
  const inForce = trained.map(({ threshold }) => threshold);
  const outcomes = outcomesOf(observations, (one) => answerOf(one, inForce));
  const intents = scoreIntents(outcomes);
  const inScope = outcomes.filter(isInScope).length;
  return {
    version: 1,
    name: bot.name,
    folds: trial.folds,
    classifiers: trained.map(({ name, threshold }) => ({ name, threshold })),
    counts: { examples: trial.examples.length, inScope, offTopic: outcomes.length - inScope },
    topLabelAccuracy: ratesOf(outcomesOf(observations, (one) => topLabelOf(one, inForce))).accuracy,
    ...ratesOf(outcomes),
    macroF1: macroF1(intents),
    thresholds: tune(observations, trained, runtime.model.classifiers),
    intents,
    slots: await scoreSlots(runtime, test, folds),
    needExamples: needExamples(intents, trial),
    semantic: null,
    confusions: confusionsOf(outcomes),
    unknownLabels: trial.unknownLabels,
    untestedIntents: trial.untestedIntents,
    notes: [...warnings, ...notesOn(runtime, trial)],
  };
}
