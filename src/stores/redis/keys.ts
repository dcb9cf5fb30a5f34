import type { Cluster } from 'ioredis';
import { loadDriver } from './driver.js';

export type Keys = (key: string) => [record: string, lock: string];

/** Processes of different releases share a server during an upgrade, so these never change. */
export const serverKeys: Keys = (key) => [`repartee:session:${key}`, `repartee:lock:${key}`];

/** A script's keys must be in one slot, and a cluster finds the slot from what is in braces. */
export const clusterKeys: Keys = (key) => serverKeys(`{${key}}`);

/** A sorted set, whose name holds the version of its format. */
export const listKey = (list: string): string => `repartee:agenda:1:${list}`;

const MOST_TRIES = 20_000;

/** One key for each primary, since one can be full or down while the others are well. */
export function keyPerPrimary(cluster: Cluster, stem: string, stored: (key: string) => string): string[] {
  const { Command } = loadDriver();
  const left = new Set(cluster.slots.flatMap((nodes) => nodes.slice(0, 1)));
  const keys: string[] = [];
  for (let index = 0; left.size > 0 && index < MOST_TRIES; index++) {
    const key = `${stem}:${index}`;
    const slot = new Command('get', [stored(key)]).getSlot() ?? 0;
    if (left.delete(cluster.slots[slot]?.[0] ?? '')) keys.push(key);
  }
  return keys.length > 0 ? keys : [stem];
}
