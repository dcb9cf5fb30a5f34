import { drive, waitAtMost } from '../../engine/steps.js';
import type { Store } from '../../engine/session/store.js';
import { ReparteeError, reasonOf } from '../../errors.js';

const PATIENCE = 2000;

/** A check that rejects while the store cannot be read. Checks that overlap share one read. */
export function healthCheck(store: Store): () => Promise<void> {
  let pending: Promise<void> | undefined;
  return () => (pending ??= probe(store).finally(() => (pending = undefined)));
}

async function probe(store: Store): Promise<void> {
  try {
    await drive(waitAtMost(store.get('health'), PATIENCE, () => new Error(`no answer in ${PATIENCE} ms`)));
  } catch (cause) {
    throw new ReparteeError('ERR_STORE', `The store cannot be read: ${reasonOf(cause)}`, { cause });
  }
}
