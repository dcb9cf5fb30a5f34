import type { ClassifierVerdict, Explanation, ExplanationStep } from '../engine/observe/explanation.js';
import { GREETING } from '../engine/request.js';
import { formatPlace } from '../errors.js';

const SCORES_SHOWN = 3;

export const describeTrigger = (name: string): string => (name === GREETING ? 'the chat opens' : `trigger ${name}`);

const pairs = (values: Readonly<Record<string, unknown>>): string =>
  Object.entries(values)
    .map(([name, value]) => `${name} = ${JSON.stringify(value)}`)
    .join(', ');

function reasonOf({ response, via, rule, slots = {}, steering, classifiers }: ExplanationStep): string {
  if (rule) return `the ${rule.kind} ${rule.source} matched (${formatPlace(rule.place)})`;
  if (steering && Object.keys(slots).length === 0) {
    const verb = { back: 'go back to', change: 'change', skip: 'skip' }[steering.kind];
    return `it asks to ${verb} ${steering.slots.join(', ') || 'a slot, and there is none that allows it'}`;
  }
  if (via === 'slot') return `it offers ${pairs(slots)}`;
  if (via === 'trigger') return 'it was triggered';
  if (via === 'classifier') return `no pattern matched, and ${classifiers.find(({ decided }) => decided)?.name} chose`;
  if (response === 'clarify') return 'no classifier reached its threshold, so the best guesses are offered';
  return 'no pattern matched, and no classifier chose a response';
}

function describeVerdict({ name, threshold, scores }: ClassifierVerdict): string {
  const best = scores.slice(0, SCORES_SHOWN).map(({ label, value }) => `${label} ${value.toFixed(2)}`);
  return `${name} (threshold ${threshold}): ${best.join(', ') || 'no scores'}`;
}

/** Why each response of a turn won, as lines for a terminal. */
export function describeSteps(steps: readonly ExplanationStep[]): string[] {
  return steps.flatMap((step) => {
    const { text, list, response, place, captures, marks, passedOver, setAside, classifiers } = step;
    const groups = Object.fromEntries(Object.entries(captures).filter(([name]) => name !== '0' && name !== 'each'));
    const details = [
      `because ${reasonOf(step)}`,
      ...(marks
        ? [
            `tagged: ${marks.map(({ slot, start, end }) => pairs({ [slot]: text.slice(start, end) })).join(', ') || 'nothing'}`,
          ]
        : []),
      ...(Object.keys(groups).length > 0 ? [`captures: ${pairs(groups)}`] : []),
      ...passedOver.map(
        (one) => `passed over ${one.response}: "${one.when}" does not hold (${formatPlace(one.place)})`,
      ),
      ...(setAside
        ? [`set aside ${JSON.stringify(setAside.text)}, which refuses ${setAside.responses.join(', ')}`]
        : []),
      ...classifiers.map(describeVerdict),
    ];
    const where = list === null ? 'the default list' : list;
    const heading = `${JSON.stringify(text)} in ${where}: ${response}${place ? ` (${formatPlace(place)})` : ''}`;
    return [heading, ...details.map((line) => `  ${line}`)];
  });
}

export function describeExplanation({
  steps,
  skippedActions,
  vars,
  later = [],
  handedOff,
  from,
  to,
}: Explanation): string[] {
  return [
    ...describeSteps(steps),
    ...skippedActions.map((owner) => `Not run: the action of ${owner}`),
    ...later.map(({ run, at }) => `Timer: ${run} at ${at}`),
    ...(handedOff ? ['Handed off: a person has the conversation'] : []),
    ...(Object.keys(vars).length > 0 ? [`Variables: ${pairs(vars)}`] : []),
    from === to ? `State: ${to}` : `State: ${from} -> ${to}`,
  ];
}
