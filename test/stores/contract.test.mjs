import { memoryStore, openStore, sqliteStore } from 'repartee/stores';
import { storeContract } from 'repartee/stores/contract';
import { describe, expect, test } from 'vitest';
import { newFile, shared } from './places.mjs';

describe.each([['memory', 'memory'], ...shared])('%s', (_, spec) => {
  for (const { name, run } of storeContract(() => openStore(spec))) test(name, run);
});

const unguarded = (store) => ({
  lock: async (key) => ({
    record: await store.get(key),
    commit: (record, life) => (record === undefined ? store.delete(key) : store.set(key, record, life)),
    release() {},
  }),
});

test.each([
  ['forgets a record when its life ends', (store) => ({ set: (key, record) => store.set(key, record, 1e6) })],
  ['keeps, replaces and deletes a record', () => ({ delete() {} })],
  [
    'keeps different keys apart',
    (store) => ({
      get: (key) => store.get(key.toWellFormed()),
      set: (key, ...rest) => store.set(key.toWellFormed(), ...rest),
    }),
  ],
  ['returns any text as it was given', (store) => ({ get: (key) => store.get(key).split('\0')[0] })],
  ['lock: loses no update', unguarded],
  ['lock: waits for the holder, and sees what it saved', unguarded],
  ['lock: a former holder can neither write nor unlock', unguarded],
  [
    'agenda: add only brings a key forward, and move puts it anywhere',
    ({ agenda }) => ({ agenda: { ...agenda, add: agenda.move } }),
  ],
  [
    'agenda: gives the earliest first, and any key as it was given',
    ({ agenda }) => ({ agenda: { ...agenda, first: (list) => agenda.first(list, 100) } }),
  ],
  [
    'agenda: others hear an announcement, until they stop',
    ({ agenda }) => ({ agenda: { ...agenda, listen: (hear) => (agenda.listen(hear), () => {}) } }),
  ],
])('"%s" fails a faulty store', async (name, fault) => {
  const file = newFile();
  const cases = storeContract(() => {
    const store = sqliteStore(file);
    return { ...store, ...fault(store) };
  });
  await expect(cases.find((each) => each.name === name).run()).rejects.toMatchObject({ code: 'ERR_ASSERTION' });
});

test('each case closes the stores that it opened', async () => {
  let closed = 0;
  await storeContract(() => Object.assign(memoryStore(), { close: () => closed++ }))[0].run();
  expect(closed).toBe(1);
});
