import type { Agenda } from '../session/store.js';

/** Sessions that are visited at once. */
const MOST_BUSY = 32;
/** Milliseconds before a visit that failed is made again. */
export const REST = 1000;

export interface Round {
  readonly agenda: Agenda;
  readonly list: string;
  readonly clock: () => number;
  /** Does what is due, and moves the key on. */
  visit(key: string): Promise<unknown>;
  /** Milliseconds until the next look, for what other processes add. `found` says whether the list has any key. */
  pause(found: boolean): number;
  isHeld(): boolean;
  keepsProcessAlive?(): boolean;
  failed(error: unknown): void;
}

/** Visits the keys on one of the agenda's lists as they come due. A slow visit holds up no other. */
export class Watch {
  readonly #round: Round;
  readonly #busy = new Map<string, Promise<void>>();
  readonly #resting = new Set<string>();
  #timer: NodeJS.Timeout | undefined;
  #looking: Promise<void> | undefined;
  #again = false;
  #stopped = false;

  constructor(round: Round, delay: number) {
    this.#round = round;
    this.#lookIn(delay, false);
  }

  wake(): void {
    if (!this.#looking && !this.#again) this.#lookIn(0, true);
    this.#again = true;
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    clearTimeout(this.#timer);
    await this.#looking;
    await Promise.all(this.#busy.values());
  }

  #lookIn(delay: number, keepsAlive: boolean): void {
    clearTimeout(this.#timer);
    if (this.#stopped) return;
    this.#timer = setTimeout(() => {
      this.#again = false;
      this.#looking = this.#look().then((next) => {
        const round = this.#round;
        const found = next !== undefined;
        const wait = Math.min((next ?? Infinity) - round.clock(), round.pause(found));
        this.#looking = undefined;
        this.#lookIn(this.#again ? 0 : Math.max(wait, 0), this.#again || (found && !!round.keepsProcessAlive?.()));
      });
    }, delay);
    if (!keepsAlive) this.#timer.unref();
  }

  /** Gives the next time on the list that is still to come, or nothing if the list is empty. */
  async #look(): Promise<number | undefined> {
    const round = this.#round;
    if (round.isHeld()) return round.clock() + 50;
    try {
      const entries = await round.agenda.first(round.list, 2 * MOST_BUSY + this.#resting.size);
      const now = round.clock();
      for (const { key, at } of entries) {
        if (at > now) return at;
        if (this.#stopped || this.#busy.size >= MOST_BUSY) break;
        if (!this.#busy.has(key) && !this.#resting.has(key)) this.#busy.set(key, this.#visit(key));
      }
      return entries.length > 0 ? Infinity : undefined;
    } catch {
      // Turns and the health check report a store that is down.
      return undefined;
    }
  }

  async #visit(key: string): Promise<void> {
    try {
      await this.#round.visit(key);
    } catch (error) {
      this.#resting.add(key);
      setTimeout(() => this.#resting.delete(key), REST).unref();
      if (!this.#stopped) this.#round.failed(error);
    }
    this.#busy.delete(key);
    this.wake();
  }
}
