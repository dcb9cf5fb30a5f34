// Runs the recipes of docs/deploy.md, with only their ports, addresses and paths changed.
import { once } from 'node:events';
import { readFileSync, symlinkSync } from 'node:fs';
import { request } from 'node:https';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { createBot } from 'repartee';
import { createServer } from 'repartee/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { run } from '../support/cli.mjs';
import { readEvents } from '../support/events.mjs';
import { root, tempFolder, tempProject } from '../support/files.mjs';
import { fencedBlocks } from '../support/markdown.mjs';
import { hasProgram, startNginx } from '../support/nginx.mjs';
import { hasRedis, startRedis } from '../support/redis.mjs';
import { startCli } from '../support/server.mjs';

vi.setConfig({ testTimeout: 90_000 });

const blocks = fencedBlocks(readFileSync(join(root, 'docs/deploy.md'), 'utf8'));
const recipe = (mark) => blocks.find(({ marks }) => marks.includes(mark)).text;
const responses = [{ name: 'count', commands: 'count', set: { n: '{{ vars.n | plus: 1 }}' }, say: '{{ vars.n }}' }];
const files = { 'bot.yaml': JSON.stringify({ name: 'counter', classifiers: [], responses }) };
const bearer = { authorization: 'Bearer secret' };
const count = { message: 'count' };
const named = { ...count, userId: 'ada' };

/** The unit's command line. `proxy` takes the place of --trust-proxy, and goes before the file. */
function serve({ cwd = tempFolder(files), proxy = ['--trust-proxy'], more = [] } = {}) {
  const line = /^ExecStart=\S+ serve (.*)$/m.exec(recipe('unit'))[1];
  const args = line.replace('3000', '0').replace('/var/lib/repartee', '.').replace(' --trust-proxy', '').split(' ');
  return startCli(['serve', ...proxy, ...args, ...more], { cwd, env: { REPARTEE_TOKEN: 'secret' } });
}

/** Gives a function that calls the bot through the page's public nginx, from one of loopback's addresses. */
async function behindNginx(target, change = (block) => block) {
  const keys = tempFolder();
  const make = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout privkey.pem -out fullchain.pem';
  run('openssl', [...make.split(' '), '-subj', '/CN=bot.example.com'], { cwd: keys });
  const port = await startNginx(
    change(recipe('edge').replaceAll('/etc/ssl/bot', keys).replaceAll('http://127.0.0.1:3000', target)),
  );
  const tls = { ca: readFileSync(join(keys, 'fullchain.pem')), servername: 'bot.example.com' };
  return async (body, { headers, from = '127.0.0.1', path = '/messages' } = {}) => {
    const call = request({
      ...{ host: '127.0.0.1', port, path, localAddress: from, method: body ? 'POST' : 'GET', agent: false, ...tls },
      headers: { host: 'bot.example.com', 'content-type': 'application/json', ...headers },
    });
    const [answer] = await once(call.end(JSON.stringify(body)), 'response');
    if (path.startsWith('/events')) return readEvents(answer);
    return { status: answer.statusCode, cookie: answer.headers['set-cookie']?.[0], body: await text(answer) };
  };
}

async function expectVisitorsApart(call) {
  const first = await call(count, { from: '127.0.0.2', headers: { origin: 'https://bot.example.com' } });
  expect([first.status, first.cookie]).toEqual([200, expect.stringContaining('; Secure')]);
  const claimed = { 'x-forwarded-for': '192.0.2.7' };
  expect((await call(count, { from: '127.0.0.2', headers: claimed })).status).toBe(429);
  expect((await call(count, { from: '127.0.0.3' })).status).toBe(200);
  expect((await call(named, { from: '127.0.0.4' })).status).toBe(401);
  expect((await call(named, { headers: bearer })).status).toBe(200);
}

async function expectEventsAtOnce(call) {
  const stream = await call(undefined, { path: '/events?userId=ada', headers: bearer });
  await call({ say: 'Hello.' }, { path: '/users/ada/push', headers: bearer });
  expect(await stream.texts(1)).toEqual(['Hello.']);
}

// Only Linux has all of 127.0.0.0/8 on loopback.
describe.skipIf(process.platform !== 'linux' || !hasProgram('nginx') || !hasProgram('openssl'))('behind nginx', () => {
  const more = ['--rate-limit', '1'];

  test('visitors are told apart, events pass, and probes get through --allow-host', async () => {
    const { url } = await serve({ more: [...more, '--allow-host', 'bot.example.com'] });
    const call = await behindNginx(url);
    await expectVisitorsApart(call);
    await expectEventsAtOnce(call);
    const statusOf = async (path, host) => (await call(undefined, { path, headers: { host } })).status;
    expect(await statusOf('/health', '10.0.0.5:3000')).toBe(200);
    expect([await statusOf('/', '10.0.0.5:3000'), await statusOf('/health', 'other.example')]).toEqual([403, 403]);
  });

  test('and behind two', async () => {
    const { url } = await serve({ proxy: ['--proxies', '2'], more });
    const inner = await startNginx(
      recipe('inner').replace('10.0.0.2', '127.0.0.1').replace('http://127.0.0.1:3000', url),
    );
    const call = await behindNginx(`http://127.0.0.1:${inner}`);
    await expectVisitorsApart(call);
    await expectEventsAtOnce(call);
  });

  test('that writes ports after addresses', async () => {
    const { url } = await serve({ more });
    const withPorts = (block) => block.replace('$proxy_add_x_forwarded_for', '$remote_addr:$remote_port');
    await expectVisitorsApart(await behindNginx(url, withPorts));
  });

  test('a token alone works, with a warning about the rate limit', async () => {
    const { url, output } = await serve({ proxy: [] });
    const call = await behindNginx(url);
    const answers = [await call(named, { headers: bearer }), await call(count), await call(named)];
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 401]);
    await expect.poll(() => output.stderr.match(/--trust-proxy/g), { timeout: 20_000 }).toHaveLength(1);
  });
});

test('an IPv6 address counts once, with or without a port', async () => {
  const app = createServer(createBot({ responses }), { trustProxy: true, rateLimit: 1 });
  const statuses = [];
  for (const from of ['[2001:db8::1]:5', '[2001:db8::1]:6', '2001:db8::1', '2001:db8:1::1']) {
    const headers = { 'x-forwarded-for': from };
    statuses.push((await app.inject({ method: 'POST', url: '/messages', payload: count, headers })).statusCode);
  }
  expect(statuses).toEqual([200, 429, 429, 200]);
  expect(() => createServer(createBot({ responses }), { trustProxy: -1 })).toThrow(/number of proxies/);
});

async function countOn({ url }) {
  const headers = { ...bearer, 'content-type': 'application/json' };
  const answer = await fetch(`${url}/messages`, { method: 'POST', headers, body: JSON.stringify(named) });
  return (await answer.json()).replies[0].text;
}

test.skipIf(!hasProgram('sqlite3'))('a backup of a running server holds its latest turn', async () => {
  const [cwd, copy] = [tempFolder(files), tempFolder(files)];
  await countOn(await serve({ cwd }));
  const script = recipe('backup').replace('/var/lib/repartee', cwd).replace('/var/backups/repartee', copy);
  expect(run('bash', ['-ec', script])).toMatchObject({ status: 0, stderr: '' });
  expect(await countOn(await serve({ cwd: copy }))).toBe('2');
});

test.skipIf(!hasRedis)('the script copies sessions to Redis', async () => {
  const redis = await startRedis();
  onTestFinished(redis.stop);
  const cwd = tempProject({ ...files, 'copy.mjs': recipe('copy') });
  symlinkSync(join(root, 'node_modules/libsql'), join(cwd, 'node_modules/libsql'), 'junction');
  const old = await serve({ cwd });
  await countOn(old);
  await old.stop();
  const copied = run(process.execPath, ['copy.mjs', 'sessions.db', redis.url], { cwd });
  expect(copied).toMatchObject({ status: 0, stdout: 'Sessions copied: 1\n' });
  expect(await countOn(await serve({ cwd, more: ['--store', redis.url] }))).toBe('2');
});
