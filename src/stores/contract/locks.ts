import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Lease, Store } from '../../engine/session/store.js';
import { AWKWARD, LIFE, read, type Check } from './run.js';

async function lock(store: Store, key: string): Promise<Lease> {
  if (!store.lock) assert.fail('Either every store from makeStore has `lock`, or none has.');
  return store.lock(key);
}

function withTwo(check: (one: Store, other: Store, key: string) => Promise<void>): Check {
  return async ({ store, another, key }) => store.lock && check(store, await another(), key);
}

export const lockChecks: Record<string, Check> = {
  'lock: gives the record, and commit saves or deletes it': withTwo(async (one, other, key) => {
    const first = await lock(one, key);
    assert.equal(first.record ?? undefined, undefined);
    const record = `["${AWKWARD.join('')}"]`;
    await first.commit(record, LIFE);
    assert.equal(await read(other, key), record);
    const second = await lock(other, key);
    assert.equal(second.record, record);
    await second.commit(undefined, LIFE);
    assert.equal(await read(one, key), undefined);
  }),

  'lock: release writes nothing, and get does not wait': withTwo(async (one, other, key) => {
    await one.set(key, '[1]', LIFE);
    const lease = await lock(one, key);
    assert.equal(await read(other, key), '[1]');
    await lease.release();
    const next = await lock(other, key);
    assert.equal(next.record, '[1]');
    await next.release();
  }),

  'lock: a committed record expires': withTwo(async (one, other, key) => {
    await (await lock(one, key)).commit('[1]', 50);
    await sleep(150);
    const lease = await lock(other, key);
    assert.equal(lease.record ?? undefined, undefined);
    await lease.release();
  }),

  'lock: waits for the holder, and sees what it saved': withTwo(async (one, other, key) => {
    const held = await lock(one, key);
    const [next] = await Promise.all([lock(other, key), sleep(100).then(() => held.commit('[1]', LIFE))]);
    assert.equal(next.record, '[1]');
    await next.release();
  }),

  'lock: different keys do not wait for each other': withTwo(async (one, other, key) => {
    const leases: Lease[] = [];
    for (const [index, end] of AWKWARD.entries()) leases.push(await lock(index % 2 ? one : other, key + end));
    for (const lease of leases) await lease.commit('[]', LIFE);
  }),

  'lock: a former holder can neither write nor unlock': withTwo(async (one, other, key) => {
    const former = await lock(one, key);
    await former.release();
    const current = await lock(other, key);
    await assert.rejects(async () => await former.commit('["stale"]', LIFE), 'A commit without the lock must throw.');
    assert.equal(await read(other, key), undefined);
    await Promise.allSettled([(async () => await former.release())()]);
    await current.commit('[1]', LIFE);
  }),

  'lock: loses no update': withTwo(async (one, other, key) => {
    async function count(store: Store): Promise<void> {
      for (let turn = 0; turn < 20; turn++) {
        const lease = await lock(store, key);
        await sleep(1);
        await lease.commit(String(Number(lease.record ?? 0) + 1), LIFE);
      }
    }
    await Promise.all([count(one), count(other)]);
    assert.equal(await read(one, key), '40');
  }),
};
