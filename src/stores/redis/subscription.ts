import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Cluster, Redis } from 'ioredis';
import { serverClient } from './clients.js';
import { promptly, type Connection } from './connection.js';
import type { Target } from './target.js';

/** A connection that only listens would never learn that its server has gone silent. */
const PING_EVERY = 5000;
const AGAIN_AFTER = 500;

/** Listens on a connection of its own, and on a new one whenever that fails, until it is stopped. */
export function subscribe(
  target: Target,
  connection: Connection,
  channel: string,
  hear: (message?: string) => void,
): () => void {
  let stopped = false;
  let client: Redis | undefined;

  function drop(): void {
    if (client?.status !== 'end') client?.disconnect();
    client = undefined;
  }

  async function listen(redis: Redis): Promise<void> {
    redis.on('error', () => {}).on('message', (_, message: string) => stopped || hear(message));
    await promptly(redis.connect().then(() => redis.subscribe(channel)));
    if (!stopped) hear();
    const ended = once(redis, 'end');
    const pings = setInterval(() => void promptly(redis.ping()).catch(() => client === redis && drop()), PING_EVERY);
    pings.unref();
    await ended.finally(() => clearInterval(pings));
  }

  async function keepListening(): Promise<void> {
    for (let attempt = 0; !stopped; attempt++) {
      try {
        client = target.isCluster ? await nodeClient(connection, attempt) : (target.client(attempt) as Redis);
        if (!stopped) await listen(client);
      } catch {
        // Turns and announcements report what is wrong with the server.
      }
      drop();
      await sleep(AGAIN_AFTER, undefined, { ref: false });
    }
  }

  void keepListening();
  return () => ((stopped = true), drop());
}

/** Any node hears the whole cluster. The driver's own subscriber would change nodes, and lose messages, without a word. */
function nodeClient(connection: Connection, attempt: number): Promise<Redis> {
  return connection.run((cluster) => {
    const nodes = (cluster as Cluster).nodes('master');
    const node = nodes[attempt % nodes.length];
    return node ? Promise.resolve(serverClient(node.options)) : Promise.reject(new Error('no primary is known'));
  });
}
