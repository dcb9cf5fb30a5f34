import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { AWKWARD, LIFE, read, type Check } from './run.js';

export const recordChecks: Record<string, Check> = {
  async 'keeps, replaces and deletes a record'({ store, key }) {
    assert.equal(await read(store, key), undefined);
    for (const record of ['{"n":1}', '{ "n": 2.0, "a": [] }']) {
      await store.set(key, record, LIFE);
      assert.equal(await read(store, key), record);
    }
    await store.delete(key);
    assert.equal(await read(store, key), undefined);
    await store.delete(key);
  },

  async 'keeps different keys apart'({ store, key }) {
    const keys = [...AWKWARD, 'k'.repeat(300) + '1', 'k'.repeat(300) + '2'].map((end) => key + end);
    for (const [index, each] of keys.entries()) await store.set(each, `[${index}]`, LIFE);
    for (const [index, each] of keys.entries()) {
      assert.equal(await read(store, each), `[${index}]`, `The key ${JSON.stringify(each)} lost its record.`);
    }
  },

  async 'returns any text as it was given'({ store, key }) {
    for (const text of [...AWKWARD, 'é'.repeat(200_000)]) {
      const record = `{"text":"${text}"}`;
      await store.set(key, record, LIFE);
      assert.ok((await read(store, key)) === record, `${JSON.stringify(record.slice(0, 40))} came back changed.`);
    }
  },

  async 'forgets a record when its life ends'({ store, key }) {
    await store.set(key, '{}', 50);
    await sleep(150);
    assert.equal(await read(store, key), undefined);
  },

  async 'starts a new life at each write'({ store, key }) {
    await store.set(key, '[1]', 50);
    await store.set(key, '[2]', 400 * 86_400_000);
    await sleep(150);
    assert.equal(await read(store, key), '[2]');
    await store.delete(key);
  },

  async 'can be closed twice'({ store }) {
    await store.close?.();
    await store.close?.();
  },
};
