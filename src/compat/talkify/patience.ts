import { waitAtMost, type Maybe, type Steps } from '../../engine/steps.js';
import { ReparteeError } from '../../errors.js';

/** talkify waits for ever, but here a lost callback would hold up that user's later messages. */
const SECONDS = 30;

export function waitFor<Value>(who: string, answer: Maybe<Value>): Steps<Value> {
  const message = `${who} did not finish in ${SECONDS} seconds. Check that it always calls back.`;
  return waitAtMost(answer, SECONDS * 1000, () => new ReparteeError('ERR_HANDLER_TIMEOUT', message));
}
