/**
 * Work that waits only when it has to. A turn with synchronous handlers and store runs in one go, with no timer and
 * no trip through the microtask queue; `yield* wait(x)` reads as `await x`.
 */
export type Steps<Result> = Generator<PromiseLike<unknown>, Result, unknown>;
export type Maybe<Value> = Value | PromiseLike<Value>;

export function isPending<Value>(value: Maybe<Value>): value is PromiseLike<Value> {
  return typeof (value as PromiseLike<Value> | undefined)?.then === 'function';
}

export function* wait<Value>(value: Maybe<Value>): Steps<Value> {
  return isPending(value) ? ((yield value) as Value) : value;
}

export const LONGEST_TIMER = 2 ** 31 - 1;

/** As `wait`, but throws `late()` after `milliseconds`. `started` is given a function that starts that time again. */
export function* waitAtMost<Value>(
  value: Maybe<Value>,
  milliseconds: number,
  late: () => Error,
  started?: (restart: () => void) => void,
): Steps<Value> {
  if (!isPending(value)) return value;
  let timer: NodeJS.Timeout | undefined;
  const deadline = new Promise((_, reject) => {
    timer = setTimeout(() => reject(late()), Math.min(milliseconds, LONGEST_TIMER));
  });
  started?.(() => timer?.refresh());
  try {
    return (yield Promise.race([value, deadline])) as Value;
  } finally {
    clearTimeout(timer);
    timer = undefined;
  }
}

export function drive<Result>(steps: Steps<Result>, step = steps.next()): Result | Promise<Result> {
  if (step.done) return step.value;
  return Promise.resolve(step.value).then(
    (value) => drive(steps, steps.next(value)),
    (error: unknown) => drive(steps, steps.throw(error)),
  );
}
