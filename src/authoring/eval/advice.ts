import { groupBy } from '../group-by.js';
import { listed } from './notes.js';
import type { IntentScore, Rates, Report } from './report.js';
import type { Trial } from './trial.js';
import { percent } from './wording.js';

/** A bot or a response that gets fewer of its messages right needs examples, whatever its threshold. */
export const ENOUGH = 0.6;
/** A smaller gain is not worth a model. */
const WORTH_A_MODEL = 0.02;

/** The responses that miss too many of their messages, worst first. */
export function needExamples(
  intents: readonly IntentScore[],
  { examples, unknownLabels }: Trial,
): Report['needExamples'] {
  const taught = groupBy(examples, ({ intent }) => intent);
  return intents
    .filter(({ intent, recall }) => recall < ENOUGH && !unknownLabels.includes(intent))
    .sort((a, b) => a.recall - b.recall)
    .map(({ intent }) => ({ intent, examples: taught.get(intent)?.length ?? 0 }));
}

const balance = ({ accuracy, offTopicRecall }: Rates): number =>
  offTopicRecall === null ? (accuracy ?? 0) : ((accuracy ?? 0) + offTopicRecall) / 2;

function onSemantic(report: Report): string[] {
  const { semantic, needExamples, classifiers } = report;
  if (!semantic) {
    if (needExamples.length === 0 || classifiers.some(({ name }) => name === 'semantic')) return [];
    return [
      'The semantic classifier may help too. Once it is installed, measure it with --model <folder or hub name>.',
    ];
  }
  const change = (key: keyof Rates): string => `${percent(semantic[key])} against ${percent(report[key])} now`;
  const figures = [`right ${change('accuracy')}`, `wrong ${change('wrong')}`];
  if (report.offTopicRecall !== null) figures.push(`off-topic recall ${change('offTopicRecall')}`);
  const verdict = balance(semantic) - balance(report) >= WORTH_A_MODEL ? 'would help' : 'would not help much';
  return [`The semantic classifier ${verdict}, with the model ${semantic.model}: ${figures.join(', ')}.`];
}

/** What to do next, a line for each. */
export function whatWouldHelp(report: Report): string[] {
  const names = report.needExamples.map(({ intent }) => intent);
  const examples = `Add examples, in other words than those they have, to: ${listed(names)}.`;
  return [...(names.length > 0 ? [examples] : []), ...onSemantic(report)];
}
