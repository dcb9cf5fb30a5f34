import type { Report, Share, Tuning } from './report.js';

/** A header, then the rows. */
export type Table = readonly (readonly string[])[];

export function percent(share: Share): string {
  return share === null ? 'n/a' : `${(share * 100).toFixed(1)}%`;
}

export function describeMethod({ folds, counts, classifiers }: Report): string[] {
  const method = folds === null ? 'test file' : `${folds}-fold cross-validation`;
  const asked = classifiers.map(({ name, threshold }) => `${name} at ${threshold}`).join(', then ');
  return [
    `Method: ${method}. Examples: ${counts.examples}. Tested: ${counts.inScope} in scope, ${counts.offTopic} off topic.`,
    `Classifiers: ${asked || 'none'}.`,
  ];
}

export function headlines(report: Report): (readonly [name: string, value: string, meaning: string])[] {
  const offTopic = report.offTopicRecall === null ? 'no off-topic messages' : 'off topic, and rejected';
  return [
    ['Top-label accuracy', percent(report.topLabelAccuracy), 'in scope, best guess right'],
    ['Accuracy', percent(report.accuracy), 'in scope, answered right at the thresholds'],
    ['Macro F1', percent(report.macroF1), 'mean over intents, at the thresholds'],
    ['Off-topic recall', percent(report.offTopicRecall), offTopic],
  ];
}

export function thresholdTable({ rows, current, recommendation }: Tuning): Table {
  const marks = (threshold: number): string =>
    [threshold === current && 'now', threshold === recommendation?.threshold && 'recommended']
      .filter(Boolean)
      .join(', ');
  return [
    ['Threshold', 'Right', 'Wrong', 'Rejected', 'Off-topic recall', ''],
    ...rows.map(({ threshold, accuracy, wrong, rejected, offTopicRecall }) => [
      String(threshold).length > 4 ? String(threshold) : threshold.toFixed(2),
      ...[accuracy, wrong, rejected, offTopicRecall].map(percent),
      marks(threshold),
    ]),
  ];
}

export function advice({ classifier, current, recommendation }: Tuning): string {
  if (!recommendation) return 'No recommendation: there are no in-scope messages.';
  const { threshold, reason } = recommendation;
  return `Recommended: ${threshold === current ? `keep ${classifier} at` : `set ${classifier} to`} ${threshold}. ${reason}`;
}

export function intentTable(intents: Report['intents']): Table {
  return [
    ['Intent', 'Messages', 'Precision', 'Recall', 'F1'],
    ...intents.map(({ intent, messages, precision, recall, f1 }) => [
      intent,
      String(messages),
      ...[precision, recall, f1].map(percent),
    ]),
  ];
}

export function slotTable(slots: Report['slots']): Table {
  return [
    ['Slot', 'Values', 'Precision', 'Recall', 'F1'],
    ...slots.map(({ slot, values, precision, recall, f1 }) => [
      slot,
      String(values),
      ...[precision, recall, f1].map(percent),
    ]),
  ];
}
