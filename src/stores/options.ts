import { LONGEST_TIMER } from '../engine/steps.js';
import { ReparteeError } from '../errors.js';

export interface StoreOptions {
  /** Keeps this bot's sessions apart from those of other bots in the same database. */
  readonly namespace?: string;
  /** Milliseconds for which a lock outlives a process that has died or stalled. Default: 5,000. */
  readonly lockLife?: number;
  /** Milliseconds for which a turn waits for another process's lock. Default: 30,000. */
  readonly lockWait?: number;
}

export type Settings = Required<StoreOptions>;

export function settingsOf({ namespace = '', lockLife = 5000, lockWait = 30_000 }: StoreOptions = {}): Settings {
  if (typeof namespace !== 'string') throw new ReparteeError('ERR_ARGUMENT', "A store's `namespace` must be a string.");
  checkTime('lockLife', lockLife, 1);
  checkTime('lockWait', lockWait, 0);
  return { namespace, lockLife, lockWait };
}

function checkTime(name: string, value: number, least: number): void {
  if (Number.isInteger(value) && value >= least && value <= LONGEST_TIMER) return;
  throw new ReparteeError(
    'ERR_ARGUMENT',
    `A store's \`${name}\` must be a whole number of milliseconds from ${least} to ${LONGEST_TIMER}.`,
  );
}
