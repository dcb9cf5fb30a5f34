import { setImmediate as nextPass } from 'node:timers/promises';
import type { Steps } from '../steps.js';
import type { SessionKeeper } from './load-and-save.js';
import { TEXT_LIFE } from './repeats.js';
import type { Store } from './store.js';

const FIRST_PASS = 1000;

interface Parts {
  readonly store: Store;
  readonly sessions: SessionKeeper;
  readonly clock: () => number;
}

/**
 * Earlier releases kept whole turns in the session. This walks the store soon after the start, and again while any
 * were too young to drop or could not be reached. Gives a function that stops it.
 */
export function sweepOldTexts(
  { store, sessions, clock }: Parts,
  inTurn: (key: string, steps: Steps<boolean>) => Promise<boolean>,
): () => void {
  let timer: NodeJS.Timeout | undefined;
  let stopped = false;
  const passIn = (delay: number): void => {
    if (!stopped) timer = setTimeout(() => void pass(), delay).unref();
  };
  async function pass(): Promise<void> {
    let clean = true;
    try {
      for await (const key of store.sessionKeys?.() ?? []) {
        if (stopped) return;
        if (!(await inTurn(key, sessions.dropOldTexts(key, clock)))) clean = false;
        await nextPass();
      }
    } catch {
      // Turns report what is wrong with the store.
      clean = false;
    }
    if (!clean) passIn(TEXT_LIFE);
  }
  if (store.sessionKeys) passIn(FIRST_PASS);
  return () => {
    stopped = true;
    clearTimeout(timer);
  };
}
