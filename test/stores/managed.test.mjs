import { execFile, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect, createServer as tcpServer } from 'node:net';
import path from 'node:path';
import { createServer as tlsServer } from 'node:tls';
import { inspect, promisify } from 'node:util';
import { Cluster, Redis } from 'ioredis';
import { createBot } from 'repartee';
import { createServer } from 'repartee/server';
import { openStore, redisStore } from 'repartee/stores';
import { describe, expect, onTestFinished, test } from 'vitest';
import { said } from '../support/bots.mjs';
import { root, tempFolder } from '../support/files.mjs';
import { freePort, hasRedis, startRedis } from '../support/redis.mjs';
import { startCli } from '../support/server.mjs';

const has = (program, flag) => spawnSync(program, [flag]).status === 0;
const [hasOpenssl, hasPrlimit] = [has('openssl', 'version'), has('prlimit', '--version')];
if (!hasOpenssl || !hasPrlimit) {
  if (process.env.CI) throw new Error('CI needs openssl and prlimit.');
  console.warn('Skipping some store tests: openssl or prlimit is not installed.');
}

const until = (read) => expect.poll(read, { timeout: 40_000, interval: 100 });
const long = { timeout: 120_000 };
const PAIRED = ['--repl-diskless-sync-delay', 0];

/** A server with `call`, which sends it a command. */
async function server(settings) {
  const redis = await startRedis(settings);
  const admin = new Redis(redis.url, { lazyConnect: true }).on('error', () => {});
  onTestFinished(() => (admin.disconnect(), redis.stop()));
  return { ...redis, call: (...command) => admin.call(...command) };
}

function served(store) {
  const add = { name: 'add', commands: '^add', set: { n: '{{ vars.n | plus: 1 }}' }, say: '{{ vars.n }}' };
  const bot = createBot({ responses: [add], store });
  const warnings = [];
  bot.on('warning', (warning) => warnings.push(warning));
  const app = createServer(bot, { logLevel: 'silent' });
  onTestFinished(() => app.close().then(() => bot.close()));
  return {
    warnings,
    add: (userId = 'ann') => bot.listen('add', { userId }).then(said, (error) => error.message),
    health: async () => (await app.inject('/health')).statusCode,
  };
}

async function listening(front) {
  await once(front.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void front.close());
  return front.address().port;
}

function forward(socket, port) {
  const back = connect(port, '127.0.0.1').on('error', () => socket.destroy());
  socket.on('error', () => back.destroy()).pipe(back);
  back.pipe(socket);
}

/** A private authority's certificate for the names, and the settings of a Redis that also listens with it. */
function certificate(names = 'DNS:localhost') {
  const [cert, key] = ['cert.pem', 'key.pem'].map((name) => path.join(tempFolder(), name));
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=test -addext';
  spawnSync('openssl', [...request.split(' '), `subjectAltName=${names}`, '-out', cert, '-keyout', key]);
  const files = ['--tls-cert-file', cert, '--tls-key-file', key, '--tls-ca-cert-file', cert];
  return { cert, key, query: `?ca=${cert}&cert=${cert}&key=${key}`, at: (port) => ['--tls-port', port, ...files] };
}

async function endsByItself(url) {
  const code = `const store = require('repartee/stores').openStore(process.argv[1]);
    const alive = setTimeout(() => {}, 30_000);
    store.agenda.listen(() => store.get('a').then(() => (console.log('read'), clearTimeout(alive))));`;
  const { stdout } = await promisify(execFile)(process.execPath, ['-e', code, url], { cwd: root, timeout: 30_000 });
  expect(stdout).toBe('read\n');
}

/** Listens from now on. The function that it gives passes once a second store's entry and announcement have arrived. */
function listener(url) {
  const [one, other] = [openStore(url), openStore(url)];
  onTestFinished(() => Promise.all([one.close(), other.close()]));
  const heard = [];
  one.agenda.listen((key) => heard.push(key));
  return async (key) => {
    await until(async () => (await other.agenda.add(key, key, 1), await other.agenda.announce(key), heard)).toContain(
      key,
    );
    await until(() => one.agenda.first(key, 1)).toEqual([{ key, at: 1 }]);
  };
}

const serve = (store) =>
  startCli(['serve', 'conversations/shop', '-m', 'conversations/shop/actions.mjs', '--port', '0', '--store', store]);
const healthAt = async ({ url }) => (await fetch(`${url}/health`)).status;
const replicating = (replica) => until(() => replica.call('info', 'replication')).toContain('master_link_status:up');

test('a three-method store that only reads is 503, with one warning an outage, and nothing is left in it', async () => {
  const records = new Map();
  let full = false;
  const { health, warnings } = served({
    get: (key) => records.get(key),
    set: async (key, record) => (full ? Promise.reject(new Error('quota')) : records.set(key, JSON.parse(record))),
    delete: (key) => records.delete(key),
  });
  for (full of [false, true, true, false, true, false]) expect(await health()).toBe(full ? 503 : 200);
  expect(warnings).toEqual(Array(2).fill({ code: 'STORE', message: 'Turns cannot be saved: quota' }));
  expect(records.size).toBe(0);
});

test.skipIf(!hasPrlimit)('SQLite with no room is 503 until it has room', long, async () => {
  const cli = await serve(`sqlite:${path.join(tempFolder(), 'sessions.db')}`);
  const limit = (bytes) => spawnSync('prlimit', ['--pid', String(cli.process.pid), `--fsize=${bytes}:`]);
  await until(() => healthAt(cli)).toBe(200);
  limit(4096);
  expect(await healthAt(cli)).toBe(503);
  await until(() => cli.output.stderr).toContain('"code":"STORE"');
  limit('unlimited');
  await until(() => healthAt(cli)).toBe(200);
  await cli.stop();
});

test.each([
  ['redis+sentinel://:hunter2@127.0.0.1', 'name of the primary'],
  ['redis+cluster://:hunter2@127.0.0.1/3', 'redis+cluster://[user'],
  ['redis+cluster://:hunter2@127.0.0.1:1,', 'redis+cluster://[user'],
  ['redis+cluster://:1/hunter2@127.0.0.1', 'Percent-encode'],
  ['redis://:hunter2@127.0.0.1:1?ca=ca.pem', 'Start the URL with rediss'],
  ['rediss://:hunter2@127.0.0.1:1?ca=absent.pem', 'absent.pem'],
  [`rediss://:hunter2@127.0.0.1:1?ca=${root}/LICENSE`, 'must be a PEM file'],
  [{ url: 'redis://:hunter2@127.0.0.1:1' }, 'ioredis options with `host`'],
  [{ sentinels: [], password: 'hunter2' }, "primary's `name`"],
])('%j is refused, and shows no password', async (given, hint) => {
  const error = await (async () => redisStore(given))().catch((thrown) => thrown);
  expect(error).toMatchObject({ code: 'ERR_ARGUMENT', message: expect.stringContaining(hint) });
  expect(inspect(error)).not.toContain('hunter2');
});

describe.skipIf(!hasRedis)('Redis', long, () => {
  test('down at the start, `serve` warns unasked and recovers', async () => {
    const redis = await server();
    await redis.stop();
    const cli = await serve(redis.url);
    await until(() => cli.output.stderr).toMatch(/"code":"STORE".*ECONNREFUSED/);
    expect(await healthAt(cli)).toBe(503);
    await redis.restart();
    await until(() => healthAt(cli)).toBe(200);
    expect(await cli.stop()).toBe(0);
  });

  test('out of memory is 503', async () => {
    const redis = await server();
    const { add, health, warnings } = served(openStore(redis.url));
    expect(await add()).toBe('1');
    await redis.call('config', 'set', 'maxmemory', 1);
    expect([await health(), warnings[0].message]).toEqual([503, expect.stringContaining('maxmemory')]);
    await redis.call('config', 'set', 'maxmemory', 0);
    expect([await health(), await add()]).toEqual([200, '2']);
  });

  test('a demoted primary is 503 until its address leads to the new one', async () => {
    const old = await server(PAIRED);
    const next = await server([...PAIRED, '--replicaof', '127.0.0.1', old.port]);
    let primary = old;
    const port = await listening(tcpServer((socket) => forward(socket, primary.port)));
    const { add, health, warnings } = served(openStore(`redis://127.0.0.1:${port}`));
    expect(await add()).toBe('1');
    await until(() => next.call('keys', 'repartee:session:*')).toHaveLength(1);
    await next.call('replicaof', 'no', 'one');
    await old.call('replicaof', '127.0.0.1', next.port);
    expect([await health(), warnings[0].message]).toEqual([503, expect.stringContaining('READONLY')]);
    primary = next;
    await until(health).toBe(200);
    expect(await add()).toBe('2');
  });

  test("options and a client give a URL's keys, a turn takes two trips, and the client stays open", async () => {
    const redis = await server();
    const own = new Redis(redis.url, { stringNumbers: true });
    onTestFinished(() => own.disconnect());
    await redis.call('set', 'repartee:session:"":"user:ann"', `{"v":1,"at":${Date.now()},"stack":[],"vars":{"n":4}}`);
    const stores = [redis.url, { host: '127.0.0.1', port: redis.port }, own].map((given) => redisStore(given));
    for (const [index, store] of stores.entries()) expect(await served(store).add()).toBe(String(5 + index));
    const reads = async () => Number(/total_reads_processed:(\d+)/.exec(await redis.call('info', 'stats'))[1]);
    const before = await reads();
    await served(stores[0]).add();
    expect((await reads()) - before).toBe(2 + 1);
    await stores[2].lock('held');
    expect(await own.hlen('repartee:lock:"":"held"')).toBe('2');
    await stores[2].close();
    expect(await own.ping()).toBe('PONG');
  });

  test('Sentinel: the store leaves a primary that is replaced, and passes a sentinel that hangs', async () => {
    const old = await server(PAIRED);
    const next = await server([...PAIRED, '--replicaof', '127.0.0.1', old.port]);
    await replicating(next);
    const sentinel = await server(['--sentinel', 'monitor', 'main', '127.0.0.1', old.port, 1]);
    const silent = await listening(tcpServer((socket) => socket.on('error', () => {}).resume()));
    const { add, health } = served(openStore(`redis+sentinel://127.0.0.1:${silent},127.0.0.1:${sentinel.port}/main/2`));
    await until(health).toBe(200);
    expect(await add()).toBe('1');
    const hears = listener(`redis+sentinel://127.0.0.1:${sentinel.port}/main`);
    await hears('before');
    await endsByItself(`redis+sentinel://127.0.0.1:${sentinel.port}/main`);
    expect(await served(openStore(sentinel.url)).add()).toContain('use redis+sentinel://');
    await until(() => sentinel.call('sentinel', 'failover', 'main').catch(String)).toBe('OK');
    await until(async () => (await sentinel.call('sentinel', 'master', 'main')).map(String)).toContain(`${next.port}`);
    await until(health).toBe(200);
    expect(await add()).toBe('2');
    await old.stop();
    await hears('after');
    await next.call('select', 2);
    expect(String(JSON.parse(await next.call('get', 'repartee:session:"":"user:ann"')).vars.n)).toBe('2');
  });

  test('Cluster: turns spread over the primaries, any full one is 503, and a dead one is replaced', async () => {
    const buses = [await freePort(), await freePort(), await freePort()];
    const nodes = [];
    for (const bus of buses) nodes.push(await server([...PAIRED, '--cluster-enabled', 'yes', '--cluster-port', bus]));
    const [a, b, spare] = nodes;
    // With equal epochs, the takeover below could lose to the dead primary's claim.
    for (const [index, node] of nodes.entries()) await node.call('cluster', 'set-config-epoch', index + 1);
    await a.call('cluster', 'addslotsrange', 0, 8000);
    await b.call('cluster', 'addslotsrange', 8001, 16_383);
    for (const node of [b, spare]) await node.call('cluster', 'meet', '127.0.0.1', a.port, buses[0]);
    const id = await b.call('cluster', 'myid');
    await until(() => spare.call('cluster', 'replicate', id).catch(String)).toBe('OK');
    for (const node of nodes) await until(() => node.call('cluster', 'info')).toContain('cluster_state:ok');

    const url = `redis+cluster://127.0.0.1:${b.port},127.0.0.1:${a.port}`;
    const { add, health } = served(openStore(url));
    const users = ['{}', '}{', 'a{b}', ...'abcdefghijkl'];
    const everyone = async (send) => [...new Set(await Promise.all(users.map((user) => send(user))))];
    expect(await everyone(add)).toEqual(['1']);
    const own = new Cluster([{ host: '127.0.0.1', port: a.port }], { lazyConnect: true, scaleReads: 'slave' });
    expect(await everyone(served(redisStore(own)).add)).toEqual(['2']);
    expect(await served(openStore(a.url)).add()).toContain('Start the URL with redis+cluster://');
    await endsByItself(url);
    const hears = listener(url);
    await hears('before');
    for (const node of [a, b]) {
      expect(await health()).toBe(200);
      await node.call('config', 'set', 'maxmemory', 1);
      expect(await health()).toBe(503);
      await node.call('config', 'set', 'maxmemory', 0);
    }

    await b.call('set', 'a', 1);
    await until(() => b.call('wait', 1, 500)).toBe(1);
    await b.stop();
    expect(await health()).toBe(503);
    await spare.call('cluster', 'failover', 'takeover');
    await until(() => a.call('cluster', 'nodes')).toMatch(new RegExp(`:${spare.port}@.* 8001-16383`));
    await until(health).toBe(200);
    expect(await everyone(add)).toEqual(['3']);
    await hears('after');
  });

  describe.skipIf(!hasOpenssl)('with TLS', () => {
    test('a host that routes by SNI, with a private CA', async () => {
      const redis = await server();
      const { cert, key } = certificate();
      const ca = readFileSync(cert);
      const route = (socket) => (socket.servername === 'localhost' ? forward(socket, redis.port) : socket.destroy());
      const port = await listening(tlsServer({ cert: ca, key: readFileSync(key) }, route));
      const url = `rediss://localhost:${port}`;
      const add = (...given) => served(redisStore(...given)).add();
      expect(await add(url)).toContain('?ca=');
      expect(await add(`rediss://127.0.0.1:${port}?ca=${cert}`)).toContain('?servername=');
      expect(await add(`rediss://127.0.0.1:${port}?ca=${cert}&servername=localhost`)).toBe('1');
      expect(await add(url, { tls: { ca } })).toBe('2');
      expect(await add({ host: 'localhost', port, tls: { ca } })).toBe('3');
      await listener(`${url}?ca=${cert}`)('news');
      const cli = await serve(`${url}?ca=${cert}`);
      await until(() => healthAt(cli)).toBe(200);
      await cli.stop();
    });

    test('Sentinel, with passwords and a client certificate', async () => {
      const { query, at } = certificate('DNS:localhost,IP:127.0.0.1');
      const [data, watch] = [await freePort(), await freePort()];
      await server([...at(data), '--requirepass', 'one']);
      const monitor = ['--sentinel', 'monitor', 'main', '127.0.0.1', data, 1];
      await server([...at(watch), '--tls-replication', 'yes', '--requirepass', 'two', ...monitor]);
      const url = `rediss+sentinel://:one@localhost:${watch}/main${query}&sentinelPassword=two`;
      await until(served(openStore(url)).add).toBe('1');
      await listener(url)('news');
    });

    test('a cluster that announces addresses, with a password', async () => {
      const { query, at } = certificate();
      const port = await freePort();
      const cluster = ['--cluster-enabled', 'yes', '--cluster-port', await freePort(), '--tls-cluster', 'yes'];
      const node = await server([...at(port), ...cluster, '--cluster-announce-ip', '127.0.0.1']);
      await node.call('cluster', 'addslotsrange', 0, 16_383);
      await node.call('config', 'set', 'requirepass', 'one');
      const add = (login, rest) => served(openStore(`rediss+cluster://${login}@localhost:${port}${rest}`)).add;
      await until(add(':one', query)).toBe('1');
      await listener(`rediss+cluster://:one@localhost:${port}${query}`)('news');
      expect(await add(':two', query)()).toContain('WRONGPASS');
      expect(await add(':one', '')()).toContain('?ca=');
    });
  });
});
