import { isPending, type Maybe } from '../engine/steps.js';

/** As `then`, but at once if the value is there. */
export function after<Value, Result>(value: Maybe<Value>, next: (value: Value) => Result): Maybe<Result> {
  return isPending(value) ? value.then(next) : next(value);
}
