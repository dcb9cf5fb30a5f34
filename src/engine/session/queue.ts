import { toError } from '../../errors.js';
import { drive, isPending, type Steps } from '../steps.js';

type Job = () => void | Promise<void>;

/** Runs the work of one key in arrival order, and different keys freely. */
export class Queues {
  readonly #lines = new Map<string, Job[]>();
  #onIdle: (() => void)[] = [];

  run<Result>(key: string, steps: Steps<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      const job: Job = () => {
        try {
          const result = drive(steps);
          return result instanceof Promise ? result.then(resolve, reject) : resolve(result);
        } catch (error) {
          reject(toError(error));
        }
      };
      const waiting = this.#lines.get(key);
      if (waiting) return void waiting.push(job);
      const line = [job];
      this.#lines.set(key, line);
      this.#drain(key, line);
    });
  }

  idle(): Promise<void> {
    return new Promise((resolve) => (this.#lines.size === 0 ? resolve() : this.#onIdle.push(resolve)));
  }

  #drain(key: string, line: Job[]): void {
    for (let job = line.shift(); job; job = line.shift()) {
      const running = job();
      if (isPending(running)) return void running.then(() => this.#drain(key, line));
    }
    this.#lines.delete(key);
    if (this.#lines.size > 0 || this.#onIdle.length === 0) return;
    for (const resolve of this.#onIdle) resolve();
    this.#onIdle = [];
  }
}
