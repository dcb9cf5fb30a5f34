import type { TrainingSet } from 'repartee/plugin';
import { Fit } from './fit.js';
import type { Loss } from './losses.js';
import { Rivals } from './rivals.js';
import { shuffleRows, Shuffler, type Rows } from './rows.js';

/** Up to this many examples, each intent is shown them all. */
const FEW_EXAMPLES = 5000;
/** How often an intent is shown examples that are not yet near its boundary. */
const ROUNDS = 3;
const MOST_SWEEPS = 10;
/** How many others an intent is shown, at random and then in each round, for each of its examples and `SPARE` more. */
const SAMPLED = 1;
const RIVALS = 3;
const SPARE = 100;
const LAST_SWEEPS = 2;

export const hasFewExamples = ({ examples }: TrainingSet): boolean =>
  examples.reduce((sum, { length }) => sum + length, 0) <= FEW_EXAMPLES;

/** Fits each intent against the rest, in order. The caller sets the weights back to 0 before it takes the next. */
export function* solve(set: TrainingSet, loss: Loss): Generator<Fit> {
  const shuffler = new Shuffler();
  const rows = shuffleRows(set, shuffler);
  const fit = new Fit(rows, loss, set.featureCount);
  const teach = (hasFewExamples(set) ? againstAll : againstRivals)(fit, rows, shuffler, set);
  for (let intent = 0; intent < set.labels.length; intent++) {
    fit.start(intent);
    teach(intent);
    yield fit;
  }
}

function againstAll(fit: Fit, rows: Rows, shuffler: Shuffler): () => void {
  const all = Int32Array.from(rows.intents.keys());
  return () => {
    for (let round = 0; round < ROUNDS; round++) {
      fit.sweep(all);
      fit.refine(shuffler, MOST_SWEEPS);
    }
  };
}

/**
 * Shows an intent a sample of the others, and then those that it would most readily mistake for its own. Its cost
 * depends on its own size, and not on the bot's.
 */
function againstRivals(fit: Fit, rows: Rows, shuffler: Shuffler, set: TrainingSet): (intent: number) => void {
  const rivals = new Rivals(rows, set.featureCount);
  return (intent) => {
    const own = rows.own[intent]!;
    const share = (each: number): number => each * (own.length + SPARE);
    function show(found: Iterable<number>): void {
      const order = Int32Array.from([...own, ...fit.near.filter((row) => rows.intents[row] !== intent), ...found]);
      shuffler.shuffle(order);
      fit.sweep(order);
    }
    show(rivals.sample(intent, share(SAMPLED)));
    for (let round = 0; round < ROUNDS; round++) {
      show(rivals.find(intent, fit.weights, set.totals[intent]!.ids, share(RIVALS)));
    }
    fit.refine(shuffler, LAST_SWEEPS);
  };
}
