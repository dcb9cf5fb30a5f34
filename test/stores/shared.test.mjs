import { setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import { openStore } from 'repartee/stores';
import { describe, expect, onTestFinished, test } from 'vitest';
import { shared } from './places.mjs';

describe.each(shared)('%s', (_, spec) => {
  function open(options) {
    const store = openStore(spec, options);
    onTestFinished(() => store.close());
    return store;
  }

  test('namespaces share neither records nor locks', async () => {
    const pairs = [
      [undefined, 'a:b:c'],
      ['a', 'b:c'],
      ['a:b', 'c'],
      ['other', 'c'],
    ].map(([namespace, key]) => [open({ namespace, lockWait: 0 }), key]);
    const leases = await Promise.all(pairs.map(([store, key]) => store.lock(key)));
    await Promise.all(leases.map((lease, index) => lease.commit(`[${index}]`, 60_000)));
    expect(await Promise.all(pairs.map(([store, key]) => store.get(key)))).toEqual(['[0]', '[1]', '[2]', '[3]']);
  });

  test.each(['', '"', '"quoted"', '\ufeff{}', '\0'])('the record %j comes back, with an endless life', async (text) => {
    const store = open();
    await store.set('odd', text, Infinity);
    expect(await store.get('odd')).toBe(text);
  });

  test('the wait for a lock is bounded, and closing unlocks', async () => {
    const holder = open({ lockLife: 600_000 });
    await holder.lock('busy');
    await expect(open({ lockWait: 50 }).lock('busy')).rejects.toMatchObject({ code: 'ERR_STORE_BUSY' });
    await holder.close();
    await expect(async () => holder.get('busy')).rejects.toMatchObject({ code: 'ERR_CLOSED' });
    await (await open().lock('busy')).release();
  });

  test('the longest waiter goes first, ahead of later ones and of the holder asking again', async () => {
    const holder = open();
    const held = await holder.lock('line');
    const turns = [];
    for (const name of 'abc') {
      const store = open();
      await store.get('line');
      turns.push(store.lock('line').then((lease) => lease.commit((lease.record ?? '') + name, 60_000)));
      await sleep(100);
    }
    await held.release();
    const again = await holder.lock('line');
    await again.commit((again.record ?? '') + 'h', 60_000);
    await Promise.all(turns);
    expect(await open().get('line')).toMatch(/^a[bch]{3}$/);
  });

  test('a holder that stalled with nobody waiting still commits', async () => {
    const store = open({ lockLife: 20 });
    const lease = await store.lock('alone');
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60);
    await lease.commit('[1]', 60_000);
    expect(await store.get('alone')).toBe('[1]');
  });
});

test.each([
  ['', {}, 'memory, sqlite:<path>, redis://'],
  [undefined, {}, 'is not a store'],
  ['sqlite:', {}, 'sqlite:<path>'],
  ['sqlite::memory:', {}, 'memory store'],
  ['reddis://:hunter2@127.0.0.1', {}, '"reddis:…" is not a store'],
  ['redis://:hunter2@127.0.0.1:port', {}, 'A Redis URL is'],
  ['redis://:hunter2%@127.0.0.1', {}, 'Percent-encode'],
  ['redis://127.0.0.1/hunter2', {}, 'database number'],
  ['redis://127.0.0.1', { lockLife: 0 }, '`lockLife`'],
  ['redis://127.0.0.1', { namespace: 1 }, '`namespace`'],
])('%j with %j is refused, and shows no password', async (spec, options, hint) => {
  const error = await (async () => openStore(spec, options))().catch((thrown) => thrown);
  expect(error).toMatchObject({ code: 'ERR_ARGUMENT', message: expect.stringContaining(hint) });
  expect(inspect(error)).not.toContain('hunter2');
});
