import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { jsonLines, runCli } from '../support/cli.mjs';
import { openEvents } from '../support/events.mjs';
import { tempFolder } from '../support/files.mjs';
import { hasRedis, startRedis } from '../support/redis.mjs';
import { startCli } from '../support/server.mjs';

vi.setConfig({ testTimeout: 60_000 });

const bot = `
name: trips
responses:
  - { name: count, commands: count, action: count, say: '{{ vars.n }}' }
  - { name: slow, commands: slow, action: slow, say: Done. }
  - { name: book, commands: book, next: trip }
chains:
  trip:
    slots:
      to: { ask: Where to? }
      seats: { type: number, ask: How many? }
    done: '{{ vars.seats }} to {{ vars.to }}.'
`;
const actions = `
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
export const actions = {
  async count({ vars }) {
    const n = vars.n ?? 0;
    await sleep(1);
    vars.n = n + 1;
  },
  async slow() {
    const signalled = once(process, 'SIGTERM');
    console.log('slow began');
    await signalled;
    await sleep(200);
  },
};`;
const project = () => tempFolder({ 'bot.yaml': bot, 'twin.yaml': bot, 'actions.mjs': actions });
const start = (cwd, args = [], { file = 'bot.yaml', env } = {}) =>
  startCli(['serve', file, '-m', 'actions.mjs', '--port', '0', ...args], { cwd, env });
const post = ({ url }, body, query = '') =>
  fetch(`${url}/messages${query}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  });
const send = async (...args) => (await post(...args)).json();
const say = async (server, message, userId = 'ada') => (await send(server, { message, userId })).replies[0].text;

describe.each(hasRedis ? ['SQLite', 'Redis'] : ['SQLite'])('on %s', (kind) => {
  let redis;
  beforeAll(async () => void (redis = kind === 'Redis' ? await startRedis() : undefined));
  afterAll(() => redis?.stop());
  const store = () => (redis ? ['--store', redis.url] : []);

  test('a user and a visitor go on in mid-form after SIGKILL', async () => {
    const cwd = project();
    const first = await start(cwd, store());
    await say(first, 'book');
    const { session } = await send(first, { message: 'book' });
    await send(first, { message: 'Rome', session });
    expect(await say(first, 'Oslo')).toBe('How many?');
    await first.stop('SIGKILL');
    const second = await start(cwd, store());
    expect(await say(second, '2')).toBe('2 to Oslo.');
    expect((await send(second, { message: '3', session })).replies).toEqual([{ text: '3 to Rome.' }]);
    await second.stop();
  });

  test('200 concurrent increments through two processes read 200', async () => {
    const cwd = project();
    const servers = await Promise.all([start(cwd, store()), start(cwd, store())]);
    const counts = await Promise.all(Array.from({ length: 200 }, (_, at) => say(servers[at % 2], 'count', 'bob')));
    expect(new Set(counts).size).toBe(200);
    expect((await send(servers[0], { message: 'read', userId: 'bob' })).vars.n).toBe(200);
    await Promise.all(servers.map((server) => server.stop()));
  });
});

test('SIGTERM finishes the turn in flight, and waits for no unused connection', async () => {
  const server = await start(project());
  const unused = connect(new URL(server.url).port, '127.0.0.1').on('error', () => {});
  await once(unused, 'connect');
  const answer = say(server, 'slow');
  await vi.waitUntil(() => server.output.stderr.includes('slow began'), 20_000);
  expect(await server.stop()).toBe(0);
  expect(await answer).toBe('Done.');
});

test('bots of one name in one folder keep their own sessions', async () => {
  const cwd = project();
  for (const file of ['bot.yaml', 'twin.yaml']) {
    const server = await start(cwd, [], { file });
    expect(await say(server, 'count')).toBe('1');
    await server.stop();
  }
});

test('sessions are kept out of git, also where training made the folder first', async () => {
  const cwd = project();
  mkdirSync(join(cwd, '.repartee/cache'), { recursive: true });
  await (await start(cwd, [])).stop();
  expect(readFileSync(join(cwd, '.repartee/.gitignore'), 'utf8')).toBe('*\n');
});

test('the log holds requests, and no message, token or session', async () => {
  const server = await start(project(), [], { env: { REPARTEE_TOKEN: 's3cret' } });
  const body = { message: 'count zebras', userId: 'ada' };
  await post(server, body);
  await post(server, body, '?token=s3cret');
  await post(server, body, 'x?token=s3cret');
  const { session } = await send(server, { message: 'count' });
  const stream = await openEvents(`${server.url}/events?session=${session}`);
  await fetch(`${server.url}/users/${session}/hand-back?token=s3cret`, { method: 'POST' });
  expect([await server.stop('SIGINT'), await stream.ended]).toEqual([0, 'whole']);
  const { stdout, stderr } = server.output;
  expect(stdout).toBe(`Listening on ${server.url}\n`);
  expect(jsonLines(stderr).flatMap(({ status }) => status ?? [])).toEqual([401, 200, 404, 200, 200, 200]);
  for (const secret of ['zebras', 's3cret', session]) expect(stderr).not.toContain(secret);
});

test('the start names the inbox and the widget, or warns that nobody can open the inbox', async () => {
  const cwd = project();
  writeFileSync(join(cwd, 'bot.yaml'), 'responses: [{ name: person, commands: person, handOff: true }]');
  const local = await start(cwd, ['--cors', 'https://shop.example']);
  const proxied = await start(cwd, ['--trust-proxy']);
  await Promise.all([local.stop(), proxied.stop()]);
  expect(local.output.stdout).toContain(`${local.url}/inbox`);
  expect(local.output.stdout).toContain(`<script src="${local.url}/widget.js"`);
  expect(local.output.stderr).not.toContain('inbox');
  expect(proxied.output.stdout).toBe(`Listening on ${proxied.url}\n`);
  expect(proxied.output.stderr).toMatch(/nobody can open the inbox.*REPARTEE_TOKEN/);
});

test('a port in use and bad options are explained', async () => {
  const cwd = project();
  const server = await start(cwd);
  const serve = (...args) => runCli(['serve', 'bot.yaml', ...args], { cwd });
  const taken = serve('--port', new URL(server.url).port);
  expect([taken.status, taken.stderr]).toEqual([1, expect.stringMatching(/in use.*--port.*ERR_SERVER/)]);
  expect([serve('--port', 'x').status, serve('--host', '').status]).toEqual([2, 2]);
  await server.stop();
});
