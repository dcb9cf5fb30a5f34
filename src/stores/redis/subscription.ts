import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Cluster, Redis } from 'ioredis';
import { reasonOf } from '../../errors.js';
import { serverClient } from './clients.js';
import { promptly, type Connection } from './connection.js';
import type { Target } from './target.js';

/** A connection that only listens would never learn that its server has gone silent. */
const PING_EVERY = 5000;
const AGAIN_AFTER = 500;
const LOOK_EVERY = 2000;

/** Whether the user's ACL rules out the channel or the command. One written for sessions alone allows only keys. */
export const isForbidden = (error: unknown): boolean => /\bNOPERM\b/.test(reasonOf(error));

/**
 * Listens on a connection of its own, and on a new one whenever that fails, until it is stopped. A user who
 * may not subscribe is told at intervals that something may have been missed, and so looks for itself.
 */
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

  async function subscribes(redis: Redis): Promise<boolean> {
    try {
      await promptly(redis.subscribe(channel));
      return true;
    } catch (error) {
      if (isForbidden(error)) return false;
      throw error;
    }
  }

  async function listen(redis: Redis): Promise<void> {
    redis.on('error', () => {}).on('message', (_, message: string) => stopped || hear(message));
    await promptly(redis.connect());
    while (!stopped && !(await subscribes(redis))) {
      if (!stopped) hear();
      await sleep(LOOK_EVERY, undefined, { ref: false });
    }
    if (stopped) return;
    hear();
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
