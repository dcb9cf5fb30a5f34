import { createContext, Script } from 'node:vm';

let runner: { script: Script; context: { job?: () => void } } | undefined;

/** The work's result, or undefined if it ran out of time or of stack. Only a vm timeout can stop a running regex. */
export function runWithTimeout<T>(work: () => T, milliseconds: number): T | undefined {
  const { script, context } = (runner ??= { script: new Script('job()'), context: createContext({}) });
  let result: T | undefined;
  context.job = () => {
    result = work();
  };
  try {
    script.runInContext(context, { timeout: milliseconds });
  } catch {
    // The timer can fire just after the work has ended, and then the result stands.
  }
  context.job = undefined;
  return result;
}
