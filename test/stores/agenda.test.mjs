import { readFileSync } from 'node:fs';
import { Redis } from 'ioredis';
import Database from 'libsql';
import { createBot } from 'repartee';
import { openStore } from 'repartee/stores';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { hasRedis, startRedis } from '../support/redis.mjs';
import { newFile, shared } from './places.mjs';

const until = (read) => expect.poll(read, { timeout: 20_000, interval: 20 });

function open(spec, options) {
  const store = openStore(spec, options);
  onTestFinished(() => store.close());
  return store;
}

/** Resolves once the store listens, which it says by hearing no key. */
async function listening(store) {
  const heard = [];
  const stop = store.agenda.listen((key) => heard.push(key));
  await until(() => heard).toEqual([undefined]);
  heard.length = 0;
  return { heard, stop };
}

async function staysApart(ours, theirs) {
  const { heard } = await listening(ours());
  const other = theirs().agenda;
  await other.add('timers', 'theirs', 1);
  await other.announce('theirs');
  const { agenda } = ours();
  await Promise.all(['a', 'b', 'a'].map(agenda.announce));
  await until(() => heard).toEqual(['a', 'b', 'a']);
  expect(await agenda.first('timers', Infinity)).toEqual([]);
}

test.each(shared)('%s keeps the lists and news of namespaces apart', (_, spec) =>
  staysApart(
    () => open(spec),
    () => open(spec, { namespace: 'other' }),
  ),
);

test.each(shared)('%s announces the push of a bot that closes at once', async (_, spec) => {
  const { heard } = await listening(open(spec));
  const bot = createBot({ responses: [], store: openStore(spec) });
  await bot.push('Done.', { userId: 'ann' });
  await bot.close();
  await until(() => heard).toEqual(['user:ann']);
});

test('a push that could not be announced gives a warning, and reaches the stream later', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => vi.useRealTimers());
  const spec = `sqlite:${newFile()}`;
  const mute = open(spec);
  mute.agenda.announce = () => Promise.reject(new Error('no channel'));
  const [sender, reader] = [mute, open(spec)].map((store) => createBot({ responses: [], store }));
  onTestFinished(() => Promise.all([sender.close(), reader.close()]));
  const texts = [];
  reader.outreach.stream('user:ann', undefined, (_, [{ text }]) => texts.push(text));
  await vi.advanceTimersByTimeAsync(100);
  const warned = new Promise((resolve) => sender.on('warning', resolve));
  await sender.push('Done.', { userId: 'ann' });
  expect(await warned).toMatchObject({ code: 'STORE', message: expect.stringContaining('no channel') });
  expect(texts).toEqual([]);
  await vi.advanceTimersByTimeAsync(60_000);
  expect(texts).toEqual(['Done.']);
});

describe('SQLite', () => {
  function read(file, sql) {
    const database = new Database(file);
    onTestFinished(() => database.close());
    return database.prepare(sql).raw().all().flat();
  }

  test('only an entry makes the tables, and the layout stays', async () => {
    const file = newFile();
    const store = open(`sqlite:${file}`);
    const { heard } = await listening(store);
    await store.agenda.move('timers', 'a', undefined);
    expect(await store.agenda.first('timers', 1)).toEqual([]);
    expect(read(file, "SELECT name FROM sqlite_master WHERE type = 'table'")).toEqual(['sessions', 'locks']);
    const { agenda } = open(`sqlite:${file}`);
    await Promise.all([agenda.add('timers', 'a', 1), agenda.announce('a')]);
    await until(() => heard).toEqual(['a']);
    expect(await store.agenda.first('timers', 1)).toEqual([{ key: 'a', at: 1 }]);
    expect(read(file, 'PRAGMA user_version')).toEqual([1]);
  });

  test('a purge leaves no trace of a key, and a listener learns that it missed something', async () => {
    const file = newFile();
    const [store, other] = [open(`sqlite:${file}`), open(`sqlite:${file}`)];
    const { heard } = await listening(other);
    await store.agenda.add('timers', 'user:erased', 1);
    await Promise.all([store.agenda.move('timers', 'user:erased', undefined), store.agenda.announce('user:erased')]);
    await store.purgeErased();
    await until(() => heard).toEqual([undefined]);
    await Promise.all([other.close(), store.close()]);
    for (const each of [file, `${file}-wal`]) expect(readFileSync(each, 'latin1')).not.toContain('erased');
  });

  test('news is bounded, and swept', async () => {
    const file = newFile();
    const store = open(`sqlite:${file}`);
    await Promise.all(Array.from({ length: 10_050 }, () => store.agenda.announce('a')));
    expect(read(file, 'SELECT count(*) FROM news_1')).toEqual([10_000]);
    await store.close();
    const database = new Database(file);
    database.exec('UPDATE news_1 SET at = at - 60000');
    database.close();
    open(`sqlite:${file}`);
    await until(() => read(file, 'SELECT count(*) FROM news_1')).toEqual([0]);
  });
});

describe.skipIf(!hasRedis)('Redis', { timeout: 60_000 }, () => {
  async function server() {
    const redis = await startRedis();
    const admin = new Redis(redis.url).on('error', () => {});
    onTestFinished(() => (admin.disconnect(), redis.stop()));
    return { ...redis, admin, others: async () => (await admin.client('list')).trim().split('\n').length - 1 };
  }

  test.each(['/1', '?keyPrefix=shop:'])('%s has its own lists and news', async (end) => {
    const { url } = await server();
    await staysApart(
      () => open(url),
      () => open(url + end),
    );
  });

  test('the second connection lasts only while somebody listens', async () => {
    const { url, others } = await server();
    const store = open(url);
    await store.agenda.announce('a');
    expect(await others()).toBe(1);
    store.agenda.listen(() => {})();
    const { stop } = await listening(store);
    await until(others).toBe(2);
    stop();
    await until(others).toBe(1);
    await listening(store);
    await store.close();
    await until(others).toBe(0);
  });

  test('a listener is told of each gap: a restart, and a message that it cannot read', async () => {
    const { url, admin, restart } = await server();
    const { heard } = await listening(open(url));
    await restart();
    await until(() => heard).toEqual([undefined]);
    await admin.publish('repartee:news:1:0:""', 'hello');
    await open(url).agenda.announce('a');
    await until(() => heard).toEqual([undefined, undefined, 'a']);
  });

  test('a listener leaves a connection that has gone silent', async () => {
    const { url, admin } = await server();
    const { heard } = await listening(open(url));
    await admin.client('pause', 7500);
    await until(() => heard).toEqual([undefined]);
  });

  test.each(['resetchannels', '-@pubsub'])('with %s in its ACL, a user gets turns and pushes', async (rule) => {
    const { port, admin } = await server();
    await admin.acl('setuser', 'bot', 'on', '>word', '~repartee:*', '+@all', rule);
    const warnings = [];
    const [sender, reader] = [1, 2].map(() =>
      createBot({
        responses: [{ name: 'hi', commands: '^hi', say: 'Hello.' }],
        store: open(`redis://bot:word@127.0.0.1:${port}`),
        onWarning: (warning) => warnings.push(warning),
      }),
    );
    onTestFinished(() => Promise.all([sender.close(), reader.close()]));
    const texts = [];
    reader.outreach.stream('user:ann', undefined, (_, [{ text }]) => texts.push(text));
    expect((await reader.listen('hi', { userId: 'ann' })).replies).toEqual([{ text: 'Hello.' }]);
    for (const text of ['One.', 'Two.']) {
      await sender.push(text, { userId: 'ann' });
      await until(() => texts.at(-1)).toBe(text);
    }
    expect(warnings).toEqual([]);
    await admin.acl('setuser', 'bot', '+@all', '&repartee:*');
    await until(() => admin.pubsub('channels')).toHaveLength(1);
  });
});
