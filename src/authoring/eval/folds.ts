import { createHash } from 'node:crypto';
import { NOT_FOUND } from '../../engine/host/contract.js';
import { groupBy } from '../group-by.js';
import { bySample, compare, keyOf, type Sample } from './sample.js';

const SEED = 'repartee-eval-1';

export interface Split {
  /** The samples held out in each round. None is empty. */
  readonly folds: Sample[][];
  /** Intents with one distinct text. Held out, it could never be right, so it always trains and is never tested. */
  readonly lone: string[];
}

/** Deals each intent's texts evenly over the folds. The deal depends on the texts, not on their order. */
export function split(samples: readonly Sample[], count: number): Split {
  const sorted = [...samples].sort(bySample);
  const lone = [...groupBy(sorted, ({ intent }) => intent)]
    .filter(([intent, own]) => intent !== NOT_FOUND && new Set(own.map(({ text }) => keyOf(text))).size === 1)
    .map(([intent]) => intent);
  const pinned = new Set(lone);
  const groups = [...groupBy(sorted, ({ text }) => keyOf(text))]
    .filter(([, twins]) => !twins.some(({ intent }) => pinned.has(intent)))
    .map(([key, twins]) => ({ twins, intent: (twins[0] as Sample).intent, rank: shuffled(key) }))
    .sort((a, b) => compare(a.intent, b.intent) || compare(a.rank, b.rank));
  const folds: Sample[][] = [];
  groups.forEach(({ twins }, index) => (folds[index % count] ??= []).push(...twins));
  return { folds, lone };
}

function shuffled(key: string): string {
  return createHash('sha256').update(SEED).update(key).digest('hex');
}
