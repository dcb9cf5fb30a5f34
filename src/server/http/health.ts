import type { FastifyInstance } from 'fastify';
import type { Runtime } from '../../engine/runtime.js';
import { drive, waitAtMost } from '../../engine/steps.js';
import { ReparteeError, reasonOf } from '../../errors.js';
import { trySaving } from '../../stores/probe.js';

const PATIENCE = 2000;

/**
 * A check that rejects while turns cannot be saved, and warns once an outage. Checks that overlap share one trial.
 * The first runs when the server starts to listen, so that a wrong address shows before any user comes.
 */
export function healthCheck(
  app: FastifyInstance,
  { store, warn }: Pick<Runtime, 'store' | 'warn'>,
): () => Promise<void> {
  let pending: Promise<void> | undefined;
  let failing = false;

  async function attempt(): Promise<void> {
    try {
      await drive(
        waitAtMost(trySaving(store), PATIENCE, () => new Error(`the store gave no answer in ${PATIENCE} ms.`)),
      );
    } catch (cause) {
      const error = new ReparteeError('ERR_STORE', `Turns cannot be saved: ${reasonOf(cause)}`, { cause });
      if (!failing) warn({ code: 'STORE', message: error.message });
      failing = true;
      throw error;
    }
    if (failing) app.log.info('Turns can be saved again.');
    failing = false;
  }

  const check = (): Promise<void> => (pending ??= attempt().finally(() => (pending = undefined)));
  const settled = (): void => undefined;
  app.addHook('onListen', (done) => {
    check().catch(settled);
    done();
  });
  // The store may be closed next, which a check under way would report as an outage.
  app.addHook('onClose', async () => await pending?.catch(settled));
  return check;
}
