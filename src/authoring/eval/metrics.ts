import { NOT_FOUND } from '../../engine/host/contract.js';
import { groupBy } from '../group-by.js';
import type { Confusion, IntentScore, Rates, Share } from './report.js';
import { compare, type Sample } from './sample.js';

export interface Outcome extends Sample {
  readonly got: string;
}

const isRight = ({ intent, got }: Outcome): boolean => intent === got;
export const isInScope = ({ intent }: Sample): boolean => intent !== NOT_FOUND;

export function outcomesOf<Item extends Sample>(items: readonly Item[], answer: (item: Item) => string): Outcome[] {
  return items.map((item) => ({ text: item.text, intent: item.intent, got: answer(item) }));
}

function share(outcomes: readonly Outcome[], holds: (outcome: Outcome) => boolean): Share {
  return outcomes.length === 0 ? null : outcomes.filter(holds).length / outcomes.length;
}

export function ratesOf(outcomes: readonly Outcome[]): Rates {
  const inScope = outcomes.filter(isInScope);
  const offTopic = outcomes.filter((outcome) => !isInScope(outcome));
  return {
    accuracy: share(inScope, isRight),
    wrong: share(inScope, (outcome) => !isRight(outcome) && outcome.got !== NOT_FOUND),
    rejected: share(inScope, ({ got }) => got === NOT_FOUND),
    offTopicRecall: share(offTopic, isRight),
  };
}

/** The tested intents, worst first. An off-topic message that an intent answers counts against its precision. */
export function scoreIntents(outcomes: readonly Outcome[]): IntentScore[] {
  const answered = groupBy(outcomes, ({ got }) => got);
  return [...groupBy(outcomes.filter(isInScope), ({ intent }) => intent)]
    .map(([intent, own]) => {
      const given = answered.get(intent) ?? [];
      const right = own.filter(isRight).length;
      const f1 = (2 * right) / (own.length + given.length);
      return { intent, messages: own.length, precision: share(given, isRight), recall: right / own.length, f1 };
    })
    .sort((a, b) => a.f1 - b.f1 || compare(a.intent, b.intent));
}

export function macroF1(scores: readonly IntentScore[]): Share {
  return scores.length === 0 ? null : scores.reduce((sum, { f1 }) => sum + f1, 0) / scores.length;
}

export function confusionsOf(outcomes: readonly Outcome[]): Confusion[] {
  const mistakes = outcomes.filter((outcome) => !isRight(outcome));
  return [...groupBy(mistakes, ({ intent, got }) => JSON.stringify([intent, got])).values()]
    .map((alike) => {
      const { intent, got } = alike[0] as Outcome;
      return { expected: intent, got, messages: alike.map(({ text }) => text).sort(compare) };
    })
    .sort((a, b) => b.messages.length - a.messages.length || compare(a.expected, b.expected) || compare(a.got, b.got));
}
