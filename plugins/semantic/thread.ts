import { Worker } from 'node:worker_threads';
import { WORKER_SOURCE, type Answer, type Flags, type Job } from './worker.js';

/** More than this would not be answered in time, and would keep the thread from catching up. */
const MOST_WAITING = 1000;
const EXIT_WAIT = 10_000;

/**
 * The thread that runs every model of the process, as both runtimes block while they work. It is never ended: ending a
 * thread while it is inside the native runtime aborts the whole process.
 */
class Thread {
  readonly #worker: Worker;
  readonly #waiting: ((answer: Answer) => void)[] = [];

  constructor(onFailure: () => void) {
    const flag = (): Int32Array => new Int32Array(new SharedArrayBuffer(4));
    const flags: Flags = { busy: flag(), exiting: flag() };
    this.#worker = new Worker(WORKER_SOURCE, { eval: true, workerData: flags, execArgv: [] });
    this.#worker.on('message', (answer: Answer) => {
      this.#waiting.shift()?.(answer);
      if (this.#waiting.length === 0) this.#worker.unref();
    });
    // `process.exit()` ends the thread too, so it has to wait for the job in hand.
    const leaveRuntime = (): void => {
      Atomics.store(flags.exiting, 0, 1);
      Atomics.wait(flags.busy, 0, 1, EXIT_WAIT);
    };
    process.once('exit', leaveRuntime);
    this.#worker.on('error', ({ message }) => {
      process.off('exit', leaveRuntime);
      onFailure();
      for (const settle of this.#waiting.splice(0)) settle({ error: message });
    });
  }

  run(job: Job): Promise<Answer> {
    if (job.texts && this.#waiting.length >= MOST_WAITING) {
      return Promise.resolve({ error: `${MOST_WAITING} messages are waiting for it` });
    }
    this.#worker.ref();
    this.#worker.postMessage(job);
    return new Promise((settle) => this.#waiting.push(settle));
  }
}

let thread: Thread | undefined;

export function runInThread(job: Job): Promise<Answer> {
  thread ??= new Thread(() => (thread = undefined));
  return thread.run(job);
}
