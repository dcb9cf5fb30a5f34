import { setImmediate as nextPass, setTimeout as sleep } from 'node:timers/promises';
import type { Maybe } from '../../engine/steps.js';
import { ReparteeError, reasonOf } from '../../errors.js';
import { openFile } from './file.js';
import { Table } from './table.js';

const BUSY = Symbol('busy');
const BUSY_WAIT = 5000;
const FIRST_SWEEP = 1000;
const SWEEP_EVERY = 60_000;

/** Runs steps on the file: at once when it is free, and otherwise later, without blocking the event loop. */
export class Connection {
  readonly #file: string;
  readonly #lockLife: number;
  #table: Table | undefined;
  #sweeper: NodeJS.Timeout | undefined;
  #batch: { steps: ((table: Table) => unknown)[]; results: Promise<unknown[]> } | undefined;
  #closed = false;

  constructor(file: string, lockLife: number) {
    this.#file = file;
    this.#lockLife = lockLife;
    // Refuses a wrong file now. One that is only busy is opened by the first step.
    this.#attempt(() => undefined);
    this.#sweepIn(FIRST_SWEEP);
  }

  run<Result>(step: (table: Table) => Result): Maybe<Result> {
    const result = this.#attempt(step);
    return result === BUSY ? this.#retry(step) : result;
  }

  /** As `run`, in one transaction with the other steps of this pass of the event loop. Most of a write's cost is its commit. */
  share<Result>(step: (table: Table) => Result): Promise<Result> {
    if (!this.#batch) {
      const steps: ((table: Table) => unknown)[] = [];
      const results = nextPass().then(() => {
        this.#batch = undefined;
        return this.run((table) => table.together(() => steps.map((each) => each(table))));
      });
      this.#batch = { steps, results };
    }
    const index = this.#batch.steps.push(step) - 1;
    return this.#batch.results.then((results) => results[index] as Result);
  }

  /** As `run`, for a step that is repeated anyway: gives nothing if the file is busy or failing, which turns report. */
  peek<Result>(step: (table: Table) => Result): Result | undefined {
    try {
      const result = this.#attempt(step);
      return result === BUSY ? undefined : result;
    } catch {
      return undefined;
    }
  }

  close(): void {
    this.#closed = true;
    clearTimeout(this.#sweeper);
    this.#drop();
  }

  #drop(): void {
    this.#table?.close();
    this.#table = undefined;
  }

  #attempt<Result>(step: (table: Table) => Result): Result | typeof BUSY {
    if (this.#closed) throw new ReparteeError('ERR_CLOSED', `The store at ${this.#file} has been closed.`);
    try {
      return step((this.#table ??= new Table(openFile(this.#file), this.#lockLife)));
    } catch (cause) {
      if (cause instanceof ReparteeError) throw cause;
      const code = String((cause as { code?: unknown }).code);
      if (code.startsWith('SQLITE_BUSY')) return BUSY;
      // A file that was read-only when it was opened stays so until it is opened again.
      if (code.startsWith('SQLITE_READONLY')) this.#drop();
      const fix = /^SQLITE_(NOTADB|CORRUPT)/.test(code)
        ? 'It was left as it is. Restore it from a backup, or give the store another path.'
        : 'Check that the file and its folder can be written, and that the disk has room.';
      throw new ReparteeError('ERR_STORE', `${this.#file} cannot be used: ${reasonOf(cause)}. ${fix}`, { cause });
    }
  }

  async #retry<Result>(step: (table: Table) => Result): Promise<Result> {
    const started = performance.now();
    for (let waited = 0; waited < BUSY_WAIT; waited = performance.now() - started) {
      await sleep(1 + Math.random() * Math.min(2 + waited / 8, 20));
      const result = this.#attempt(step);
      if (result !== BUSY) return result;
    }
    throw new ReparteeError(
      'ERR_STORE_BUSY',
      `Another process kept all of ${this.#file} locked for over ${BUSY_WAIT} ms. ` +
        'Look for an open transaction or a suspended process.',
    );
  }

  #sweepIn(delay: number): void {
    if (!this.#closed) this.#sweeper = setTimeout(() => void this.#sweep(), delay).unref();
  }

  async #sweep(): Promise<void> {
    let after: number | undefined = 0;
    while (after !== undefined) {
      const from: number = after;
      try {
        const next = this.#attempt((table) => table.sweep(from));
        if (next !== BUSY) after = next;
        if (after === undefined) this.#attempt((table) => table.emptyLog());
      } catch {
        // Turns report what is wrong with the file, and the next sweep tries again.
        break;
      }
      await sleep(1, undefined, { ref: false });
    }
    this.#sweepIn(SWEEP_EVERY);
  }
}
