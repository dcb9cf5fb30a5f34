import { ReparteeError, reasonOf } from '../../errors.js';
import { isRecord } from '../../record.js';
import type { Limits } from '../limits.js';
import { assertStorable, createVars, type Session } from '../session/record.js';
import { waitAtMost, type Steps } from '../steps.js';
import type { InitState, ClientArgs } from '../types.js';

/** Gives a new session its first variables. */
export function* initialise(
  { initState, limits }: { initState: InitState | undefined; limits: Limits },
  client: ClientArgs,
  session: Session,
): Steps<void> {
  const late = (): Error =>
    new ReparteeError('ERR_HANDLER_TIMEOUT', `initState took more than ${limits.handlerTime} ms.`);
  session.unstarted = undefined;
  let vars: unknown;
  try {
    vars = (yield* waitAtMost(initState?.(client), limits.handlerTime, late)) ?? {};
  } catch (cause) {
    if (cause instanceof ReparteeError) throw cause;
    throw new ReparteeError('ERR_HANDLER_FAILED', `initState threw: ${reasonOf(cause)}`, { cause });
  }
  if (!isRecord(vars)) throw new ReparteeError('ERR_HANDLER_RESULT', 'initState must return an object of variables.');
  assertStorable(createVars(vars), 'initState');
  // A copy, as it may hand every user the same object.
  Object.assign(session.vars, JSON.parse(JSON.stringify(vars)));
}
