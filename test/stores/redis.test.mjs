import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import path from 'node:path';
import { inspect } from 'node:util';
import { Redis } from 'ioredis';
import { createBot } from 'repartee';
import { redisStore } from 'repartee/stores';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { said } from '../support/bots.mjs';
import { root, tempFolder } from '../support/files.mjs';
import { hasRedis, startRedis } from '../support/redis.mjs';

async function server(settings) {
  const redis = await startRedis(settings);
  onTestFinished(() => redis.stop());
  return redis;
}

/** Gives a function that sends one increment, and answers with the count or the error. */
function counter(url) {
  const add = { name: 'add', commands: '^add', set: { n: '{{ vars.n | plus: 1 }}' }, say: '{{ vars.n }}' };
  const bot = createBot({ responses: [add], store: redisStore(url, { lockLife: 500 }) });
  onTestFinished(() => bot.close());
  return () => bot.listen('add').then(said, (error) => error);
}

function client(url) {
  const redis = new Redis(url);
  onTestFinished(() => redis.disconnect());
  return redis;
}

const patiently = { timeout: 20_000 };

describe.skipIf(!hasRedis)('Redis', () => {
  test('down at the start or later, it fails clearly, logs nothing and recovers', async () => {
    const logged = vi.spyOn(console, 'error');
    const redis = await server();
    await redis.stop();
    const add = counter(redis.url);
    for (let outage = 0; outage < 2; outage++) {
      expect(await add()).toMatchObject({ code: 'ERR_STORE', message: expect.stringContaining(redis.url) });
      await redis.restart();
      await expect.poll(add, patiently).toBe('1');
      await redis.stop();
    }
    expect(logged).not.toHaveBeenCalled();
  });

  test('when it hangs, queued turns fail together, and none of them counts', async () => {
    const redis = await server();
    const add = counter(redis.url);
    expect(await add()).toBe('1');
    redis.signal('SIGSTOP');
    const failures = await Promise.all([counter(redis.url)(), ...Array.from({ length: 100 }, add)]);
    for (const { message } of failures) expect(message).toContain('no answer');
    redis.signal('SIGCONT');
    await expect.poll(add, patiently).toBe('2');
  });

  test('a password is used, and a wrong one is reported but never shown', async () => {
    const { url } = await server(['--requirepass', 'right/@']);
    expect(await counter(url.replace('//', '//:right%2F%40@'))()).toBe('1');
    const error = await counter(url.replace('//', '//:hunter2@'))();
    expect(error.message).toContain('WRONGPASS');
    expect(inspect(error, { depth: 9 })).not.toContain('hunter2');
    expect((await counter(url)()).message).toContain('NOAUTH');
  });

  test('a database that does not exist is an error, not database 0', async () => {
    expect((await counter(`${(await server()).url}/99`)()).message).toContain('out of range');
  });

  test('a newer layout is refused and left alone', async () => {
    const { url } = await server();
    const redis = client(url);
    await redis.set('repartee:layout', '2');
    expect((await counter(url)()).message).toContain('has layout "2"');
    expect(await redis.keys('*')).toEqual(['repartee:layout']);
  });

  test('a turn leaves one key, which expires', async () => {
    const { url } = await server();
    await counter(url)();
    const redis = client(url);
    const keys = await redis.keys('repartee:*:*');
    expect(keys).toHaveLength(1);
    expect(await redis.pttl(keys[0])).toBeGreaterThan(0);
  });
});

test('without ioredis the entry loads, and the Redis store says how to install it', () => {
  const folder = tempFolder();
  cpSync(path.join(root, 'dist/src'), folder, { recursive: true });
  const code = "require('./stores').redisStore('redis://127.0.0.1')";
  const env = { ...process.env, NODE_PATH: '' };
  const { stderr } = spawnSync(process.execPath, ['-e', code], { cwd: folder, env, encoding: 'utf8' });
  expect(stderr).toContain('ReparteeError: The Redis store needs ioredis. Run: npm install ioredis');
});
