import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { drive, wait, type Maybe, type Steps } from '../engine/steps.js';
import { ReparteeError } from '../errors.js';
import type { Backend, Granted } from './backend.js';
import type { Settings } from './options.js';

export interface Hold extends Granted {
  readonly key: string;
  /** Never used twice. The database takes a commit only with the token of the latest holder. */
  readonly token: string;
}

const LONGEST_PAUSE = 25;

/** Waits for locks, and renews those that this process holds. */
export class Locks {
  readonly #backend: Backend;
  readonly #settings: Settings;
  readonly #held = new Set<Hold>();
  readonly #owner = randomBytes(12).toString('base64url');
  #taken = 0;
  #renewal: NodeJS.Timeout | undefined;

  constructor(backend: Backend, settings: Settings) {
    this.#backend = backend;
    this.#settings = settings;
  }

  take(key: string): Maybe<Hold> {
    return drive(this.#take(key, this.#owner + (this.#taken++).toString(36)));
  }

  commit(hold: Hold, record: string | undefined, life: number): Maybe<boolean> {
    this.#held.delete(hold);
    return this.#backend.commit(hold.key, hold.token, record, life);
  }

  release(hold: Hold): Maybe<unknown> {
    return this.#held.delete(hold) ? this.#backend.release(hold.key, hold.token) : undefined;
  }

  async releaseAll(): Promise<void> {
    clearInterval(this.#renewal);
    await Promise.allSettled([...this.#held].map(async (hold) => await this.release(hold)));
  }

  lost(): ReparteeError {
    return new ReparteeError(
      'ERR_STORE_LOCK_LOST',
      `The turn was not saved: it lost its lock in ${this.#backend.name}. The process stalled for over ` +
        `${this.#settings.lockLife} ms, or the store restarted. Send the message again, or raise \`lockLife\`.`,
    );
  }

  *#take(key: string, token: string): Steps<Hold> {
    const started = performance.now();
    for (let waited = 0; ; waited = Math.round(performance.now() - started)) {
      const granted = yield* wait(this.#backend.acquire(key, token, waited));
      if (granted) return this.#keep({ key, token, record: granted.record });
      if (waited >= this.#settings.lockWait) throw this.#busy();
      yield sleep(1 + Math.min(waited / 8, LONGEST_PAUSE));
    }
  }

  #keep(hold: Hold): Hold {
    this.#held.add(hold);
    // One timer for all locks, as most last for microseconds.
    this.#renewal ??= setInterval(() => this.#renew(), this.#settings.lockLife / 4).unref();
    return hold;
  }

  #renew(): void {
    // A renewal that fails is tried again at the next tick, and the commit finds out if the lock was lost.
    void Promise.allSettled([...this.#held].map(async ({ key, token }) => await this.#backend.renew(key, token)));
    if (this.#held.size > 0) return;
    clearInterval(this.#renewal);
    this.#renewal = undefined;
  }

  #busy(): ReparteeError {
    return new ReparteeError(
      'ERR_STORE_BUSY',
      `Another process kept the session in ${this.#backend.name} locked for over ${this.#settings.lockWait} ms. ` +
        'Send the message again, or raise `lockWait`.',
    );
  }
}
