import { once } from 'node:events';
import { get } from 'node:http';
import { connect } from 'node:net';
import { setImmediate } from 'node:timers/promises';
import { fastify } from 'fastify';
import { createBot } from 'repartee';
import { createServer, reparteePlugin } from 'repartee/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { openEvents } from '../support/events.mjs';

vi.setConfig({ testTimeout: 60_000 });

const token = 's3cret';
const bearer = { authorization: `Bearer ${token}` };
const SITE = 'https://site.example';
const patiently = { timeout: 20_000 };

const conversation = {
  greeting: 'welcome',
  onError: 'Sorry.',
  responses: [
    { name: 'welcome', say: 'Welcome.' },
    { name: 'zone', commands: 'zone', say: 'In {{ client.timezone }}.' },
    { name: 'who', commands: 'who', say: '{{ client.userId }}' },
    { name: 'fail', commands: 'fail', action: () => Promise.reject(new Error('hunter2')) },
    { name: 'person', commands: 'person', say: 'One moment.', handOff: true },
    { name: 'login', commands: 'login', next: 'login' },
  ],
  chains: { login: { slots: { pin: { ask: 'Your PIN?', secret: true } }, done: 'Done.' } },
};

function mounted(bot, options, host) {
  return fastify(host).register(reparteePlugin, { bot, prefix: '/bot', ...options });
}

async function start(options = {}, { make = createServer, host, ...botOptions } = {}) {
  const bot = createBot(conversation, botOptions);
  const app = make(bot, { token, ...options }, host);
  await app.listen({ host: '127.0.0.1', port: 0 });
  onTestFinished(() => app.close().then(() => bot.close()));
  const url = `http://127.0.0.1:${app.server.address().port}${make === mounted ? '/bot' : ''}`;
  async function post(path, body, headers) {
    const json = body && { 'content-type': 'application/json' };
    const answer = await fetch(url + path, {
      method: 'POST',
      headers: { ...json, ...headers },
      body: JSON.stringify(body),
    });
    return { status: answer.status, ...(await answer.json()) };
  }
  const metrics = async () => (await fetch(`${url}/metrics`, { headers: bearer })).text();
  return {
    ...{ app, bot, url, post, metrics },
    reach: (id, deed, body) => post(`/users/${encodeURIComponent(id)}/${deed}`, body, bearer),
    events: (query, headers) => openEvents(`${url}/events?${new URLSearchParams(query)}`, headers),
    openStreams: async () => Number(/^repartee_open_streams (\d+)/m.exec(await metrics())[1]),
  };
}

describe('a visitor', () => {
  test('is greeted, and told of a secret question and a hand-off', async () => {
    const { post } = await start();
    const { session, ...greeting } = await post('/greeting');
    expect(greeting).toEqual({ status: 200, replies: [{ text: 'Welcome.' }] });
    const asked = { status: 200, session, replies: [{ text: 'Your PIN?' }], secret: true };
    expect(await post('/messages', { session, message: 'login' })).toEqual(asked);
    expect(await post('/greeting', { session })).toEqual(asked);
    const other = await post('/messages', { message: 'person' });
    expect(other.handedOff).toBe(true);
    expect(await post('/greeting', { session: other.session })).toMatchObject({ replies: [], handedOff: true });
  });

  test('may give a time zone, and nothing else', async () => {
    const { post } = await start();
    const send = (client) => post('/messages', { message: 'zone', client });
    for (const timezone of ['Asia/Tokyo', '+02:00']) {
      expect((await send({ timezone })).replies).toEqual([{ text: `In ${timezone}.` }]);
    }
    for (const timezone of ['Mars/Olympus', '', 2, ['UTC']]) expect((await send({ timezone })).status).toBe(400);
    expect((await send({ timezone: 'UTC', role: 'admin' })).status).toBe(401);
    expect((await post('/greeting', { userId: 'ada' })).status).toBe(401);
    expect((await post('/greeting', { userId: 'ada' }, bearer)).response).toBe('welcome');
  });

  test('gets onError as an answer, without the cause', async () => {
    const answer = await (await start()).post('/messages', { message: 'fail' });
    expect(answer).toEqual({ status: 200, replies: [{ text: 'Sorry.' }], session: expect.any(String) });
  });
});

describe.each([
  ['createServer', createServer],
  ['the plugin', mounted],
])('events from %s', (_, make) => {
  test('what waits comes first, and Last-Event-ID acknowledges', async () => {
    const { post, reach, events } = await start({}, { make });
    const { session, replies } = await post('/messages', { message: 'who' });
    await reach(session, 'push', { say: 'One\n\ndata: two' });
    const first = await events({ session });
    await reach(replies[0].text, 'trigger', { response: 'welcome' });
    const [one, two] = await first.take(2);
    expect([one.data, two.data]).toEqual([
      { replies: [{ text: 'One\n\ndata: two' }] },
      { replies: [{ text: 'Welcome.' }] },
    ]);
    const byCookie = await events(
      { lastEventId: two.id },
      { cookie: `repartee_session=${session}`, 'last-event-id': one.id },
    );
    expect(await byCookie.take(1)).toEqual([two]);
    const later = await events({ session, lastEventId: two.id });
    await reach(session, 'push', { say: 'Three' });
    expect(await later.texts(1)).toEqual(['Three']);
  });

  test('allowed sites may listen, and others may not', async () => {
    const { url, events } = await start({ cors: [SITE] }, { make });
    const { headers } = await events({}, { origin: SITE });
    expect(headers).toMatchObject({ 'access-control-allow-origin': SITE, 'x-accel-buffering': 'no' });
    const preflight = await fetch(`${url}/events`, { method: 'OPTIONS', headers: { origin: SITE } });
    expect(preflight.headers.get('access-control-allow-headers')).toContain('last-event-id');
    expect((await events({}, { 'sec-fetch-site': 'cross-site' })).status).toBe(403);
  });

  test('closing the app ends them', async () => {
    const { app, events, openStreams } = await start({}, { make });
    const stream = await events({});
    expect(await openStreams()).toBe(1);
    await app.close();
    expect(await stream.ended).toBe('whole');
  });
});

describe('a stream', () => {
  test('needs the token to name a user, and a real session', async () => {
    const { events } = await start();
    for (const [status, query] of [
      [401, { userId: 'ada' }],
      [401, { token: 'wrong' }],
      [400, { session: 'mine' }],
      [400, { userid: 'ada', token }],
      [200, { userId: 'ada', token, lastEventId: 'nonsense' }],
    ]) {
      expect((await events(query)).status).toBe(status);
    }
  });

  test('has a heartbeat', async () => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    onTestFinished(() => vi.useRealTimers());
    const stream = await (await start()).events({});
    vi.advanceTimersByTime(15_000);
    await expect.poll(stream.raw, patiently).toBe(':\n\n:\n\n');
  });

  test("outlasts a host app's timeouts", async () => {
    const host = { connectionTimeout: 300, requestTimeout: 300, handlerTimeout: 300 };
    const { app, bot, events } = await start({}, { make: mounted, host });
    const stream = await events({ userId: 'ada', token });
    const idle = connect(app.server.address().port, '127.0.0.1');
    await once(idle.resume(), 'close');
    await bot.push('Still here.', { userId: 'ada' });
    expect(await stream.texts(1)).toEqual(['Still here.']);
  });

  test.each([
    ['in all', 503, 2, { maxStreams: 2 }, (at) => ({ userId: at, token })],
    ['for a user', 429, 10, {}, () => ({ userId: 'ada', token })],
  ])('is refused beyond the limit %s, until one closes', async (_, status, limit, options, queryOf) => {
    const { events, openStreams } = await start(options);
    const open = await Promise.all(Array.from({ length: limit }, (_, at) => events(queryOf(at))));
    expect(await events(queryOf(limit))).toMatchObject({ status, headers: { 'retry-after': '10' } });
    open[0].close();
    await expect.poll(openStreams, patiently).toBe(limit - 1);
    expect((await events(queryOf(limit))).status).toBe(200);
  });

  test("is limited for a visitor's address, apart from their messages", async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => vi.useRealTimers());
    const { events, post } = await start({ rateLimit: 1 });
    expect((await events({})).status).toBe(200);
    expect(await (await events({})).failure()).toMatch(/Too many streams/);
    expect((await post('/greeting')).status).toBe(200);
    vi.setSystemTime(Date.now() + 61_000);
    expect(await (await events({})).failure()).toMatch(/An address may have 1/);
    expect((await events({ userId: 'ada', token })).status).toBe(200);
  });

  test('is dropped when its reader stops reading', async () => {
    const { bot, url, openStreams } = await start();
    const call = get(`${url}/events?userId=ada`, { headers: bearer, agent: false }).on('error', () => {});
    onTestFinished(() => void call.destroy());
    await once(call, 'response');
    // The kernel's buffers take some megabytes first. Once the stream is gone, the pushes run out of room.
    const flood = async () => {
      for (let count = 0; count < 300; count++)
        await setImmediate(await bot.push('a'.repeat(100_000), { userId: 'ada' }));
    };
    await flood().catch((error) => expect(error.code).toBe('ERR_TOO_MANY'));
    await expect.poll(openStreams, patiently).toBe(0);
  });

  test('goes on past the limit on waiting replies while it is read', async () => {
    const { reach, events } = await start({}, { limits: { waitingReplies: 5 } });
    const stream = await events({ userId: 'ada', token });
    for (let count = 1; count <= 12; count++) {
      expect((await reach('ada', 'push', { say: `${count}` })).status).toBe(200);
      expect((await stream.texts(count)).at(-1)).toBe(`${count}`);
    }
  });

  test("leaves no session or token in a host app's log", async () => {
    let log = '';
    const host = { logger: { level: 'trace', stream: { write: (line) => (log += line) } } };
    const { app, post, reach, events } = await start({}, { make: mounted, host });
    const { session } = await post('/greeting');
    await events({ session, token });
    await reach(session, 'push', { say: 'Hello.' });
    await app.close();
    expect(log).toContain('/bot/users/:id/push');
    for (const secret of [session, token]) expect(log).not.toContain(secret);
  });
});

describe('reaching a user', () => {
  test.each(['a/b:c?d', 'ann/push', '100%', 'é'.repeat(512), crypto.randomUUID()])(
    'with an awkward id, %#',
    async (userId) => {
      const { reach, events } = await start();
      expect(await reach(userId, 'push', { say: 'Hello.' })).toEqual({ status: 200, pushed: true });
      expect(await (await events({ userId, token })).texts(1)).toEqual(['Hello.']);
    },
  );

  test.each([
    ['a field', 'chat'],
    ['a function of the id', ({ userId }) => `shop:${userId}`],
    ['a function with a fallback', ({ chat, userId }) => chat ?? userId],
  ])('when the sessionKey is %s', async (_, sessionKey) => {
    const { post, reach, events } = await start({}, { sessionKey });
    const { session } = await post('/messages', { message: 'person' });
    await post('/messages', { message: 'person', userId: 'ada' }, bearer);
    for (const [id, query] of [
      [session, { session }],
      ['ada', { userId: 'ada', token }],
    ]) {
      await reach(id, 'push', { say: 'Hello.' });
      expect((await (await events(query)).take(1))[0].data).toEqual({ replies: [{ text: 'Hello.' }], staff: true });
      expect([(await reach(id, 'hand-back')).handedBack, (await reach(id, 'hand-back')).handedBack]).toEqual([
        true,
        false,
      ]);
    }
  });

  test('erasing finds a visitor whatever the sessionKey makes of their id', async () => {
    const { app, post } = await start({}, { sessionKey: ({ userId }) => `shop:${userId}` });
    const { session } = await post('/messages', { message: 'person' });
    expect((await app.inject({ method: 'DELETE', url: `/users/${session}`, headers: bearer })).json().erased).toBe(
      true,
    );
  });

  test('when the sessionKey needs more than the id', async () => {
    const { reach, events } = await start({}, { sessionKey: ({ team, userId }) => `${team}:${userId}` });
    await reach('ada', 'trigger', { response: 'zone', client: { team: 'ops', timezone: 'UTC' } });
    await reach('ops:ada', 'push', { say: 'Hello.' });
    expect(await (await events({ userId: 'ops:ada', token })).texts(2)).toEqual(['In UTC.', 'Hello.']);
  });

  test.each([
    [400, /say is missing/, 'push', {}],
    [400, /say is missing/, 'push', { say: [' '] }],
    [400, /say is not a reply/, 'push', { say: { txt: 'a' } }],
    [400, /JSON object/, 'push', ['a']],
    [400, /response must be/, 'trigger', {}],
    [400, /client must be/, 'trigger', { response: 'who', client: 1 }],
    [404, /welcome/, 'trigger', { response: 'welcom' }],
    [404, /no such route/, 'poke', {}],
  ])('gives %i %s', async (status, message, deed, body) => {
    const answer = await (await start()).reach('ada', deed, body);
    expect(answer).toMatchObject({ status, error: { message: expect.stringMatching(message) } });
  });

  test('needs the token, an id within the limit, and room', async () => {
    const { post, reach } = await start({}, { limits: { waitingReplies: 1 } });
    const say = { say: 'Hello.' };
    for (const deed of ['push', 'trigger', 'hand-back'])
      expect((await post(`/users/ada/${deed}`, say)).status).toBe(401);
    expect((await reach('a'.repeat(513), 'push', say)).status).toBe(400);
    await reach('ada', 'push', say);
    expect(await reach('ada', 'push', say)).toMatchObject({ status: 429, error: { code: 'ERR_TOO_MANY' } });
  });
});
