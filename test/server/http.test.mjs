import { fastify } from 'fastify';
import { createBot } from 'repartee';
import { createServer, reparteePlugin } from 'repartee/server';
import { describe, expect, test } from 'vitest';

const RASA = '/webhooks/rest/webhook';
const token = 's3cret-token';
const bearer = { authorization: `Bearer ${token}` };
const count = { message: 'count' };
const named = { ...count, userId: 'ada' };

function newBot(options) {
  const responses = [
    { name: 'count', commands: 'count', action: ({ vars }) => void (vars.n = (vars.n ?? 0) + 1), say: '{{ vars.n }}' },
    { name: 'who', commands: 'who', say: '{{ client.userId }}' },
    { name: 'meta', commands: 'meta', say: 'is {{ client.metadata.role }}' },
    { name: 'ask', commands: 'ask', say: ['One.', { text: 'Sure?', buttons: ['Yes'] }] },
    { name: 'fail', commands: 'fail', action: () => Promise.reject(new Error('password hunter2')) },
  ];
  return createBot({ responses }, options);
}
const serve = (options, botOptions) => createServer(newBot(botOptions), options);
const post = (app, payload, headers, more) =>
  app.inject({ method: 'POST', url: '/messages', payload, headers, ...more });
const statusOf = async (...args) => (await post(...args)).statusCode;
const said = async (...args) => (await post(...args)).json().replies[0].text;
const rasa = (app, payload, headers) => post(app, payload, headers, { url: RASA });
const rasaSaid = async (...args) => (await rasa(...args)).json()[0].text;
const cookieOf = (answer) => ({ cookie: answer.headers['set-cookie'].split(';')[0] });

describe('named users', () => {
  test('get the turn that listen gives', async () => {
    expect((await post(serve(), named)).json()).toEqual(await newBot().listen('count'));
  });

  test('a repeated messageId runs once', async () => {
    const app = serve();
    await post(app, { ...named, messageId: 'm' });
    expect((await post(app, { ...named, messageId: 'm' })).json()).toMatchObject({ vars: { n: 1 }, repeated: true });
  });

  test('client cannot override userId or supply one', async () => {
    const body = { message: 'who', client: { userId: 'bob' } };
    expect(await said(serve(), { ...body, userId: 'ada' })).toBe('ada');
    expect(await said(serve(), body)).toMatch(/^visitor:/);
  });

  test.each([
    ['a token is set', { token }],
    ['the token is wrong', { token }, { authorization: 'Bearer other' }],
    ['the server is public', { public: true }, bearer],
    ['a proxy is trusted', { trustProxy: true }],
    ['a proxy forwarded it', {}, { 'x-forwarded-for': '192.0.2.1' }],
    ['the Host is not loopback', { allowHosts: ['bot.example'] }, { host: 'bot.example' }],
    ['any site may call', { cors: ['*'] }, { origin: 'https://site.example' }],
    ['the caller is elsewhere', {}, {}, { remoteAddress: '192.0.2.1' }],
  ])('are refused when %s', async (_, options, headers, more) => {
    const app = serve(options);
    expect(await statusOf(app, named, headers, more)).toBe(401);
    expect(await statusOf(app, { ...count, client: {} }, headers, more)).toBe(401);
    expect((await app.inject({ url: '/metrics', headers, ...more })).statusCode).toBe(401);
  });

  test('are refused once the server is bound off loopback, where any Host is answered', async () => {
    const app = serve();
    // Stands in for listening, so that the tests open no port to the network.
    app.server.address = () => ({ address: '0.0.0.0' });
    app.server.emit('listening');
    expect(await statusOf(app, named)).toBe(401);
    expect(await statusOf(app, count, { host: 'bot.example' })).toBe(200);
  });

  test('the token goes in a header or the query, and cannot be empty', async () => {
    const app = serve({ token });
    expect(await said(app, named, bearer)).toBe('1');
    expect(await said(app, named, {}, { query: { token } })).toBe('2');
    expect(() => serve({ token: '' })).toThrow(/empty/);
  });
});

describe('visitors', () => {
  test('see replies only, and go on by cookie or by session', async () => {
    const app = serve({ token });
    const first = await post(app, count);
    const { session } = first.json();
    expect(first.json()).toEqual({ replies: [{ text: '1' }], session });
    expect(first.headers['set-cookie']).toMatch(/HttpOnly; SameSite=Lax/);
    expect(await said(app, count, cookieOf(first))).toBe('2');
    expect(await said(app, { ...count, session })).toBe('3');
    expect(await said(app, count)).toBe('1');
  });

  test('cannot make up a session', async () => {
    const app = serve();
    await post(app, named);
    for (const session of ['ada', 'default', `v1.${'a'.repeat(32)}.${'a'.repeat(8)}`]) {
      expect(await statusOf(app, { ...count, session })).toBe(400);
      for (let round = 0; round < 2; round++) {
        expect(await said(app, count, { cookie: `repartee_session=${session}` })).toBe('1');
      }
    }
  });

  test('cannot be named', async () => {
    const app = serve();
    expect(await statusOf(app, { ...count, userId: await said(app, { message: 'who' }) })).toBe(400);
  });

  test('never share, whatever the sessionKey', async () => {
    const app = serve({}, { sessionKey: 'room' });
    for (const body of [count, count, named, { ...count, userId: 'bob' }]) expect(await said(app, body)).toBe('1');
    expect(await statusOf(serve({}, { sessionKey: ({ room }) => `room ${room}` }), count)).toBe(500);
  });

  test('do not learn why a turn failed', async () => {
    const app = serve({ token });
    const hidden = await post(app, { message: 'fail' });
    expect(hidden.statusCode).toBe(500);
    expect(hidden.json()).toEqual({ error: { code: 'ERR_HANDLER_FAILED', message: 'The bot could not answer.' } });
    expect((await post(app, { message: 'fail', userId: 1 }, bearer)).body).toContain('hunter2');
  });

  test.each([
    [{ token }, bearer],
    [{}, {}],
  ])('alone are rate limited, with %j', async (options, headers) => {
    const app = serve({ ...options, rateLimit: 2 });
    for (const status of [200, 200, 429]) expect(await statusOf(app, count)).toBe(status);
    expect((await rasa(app, count)).headers['retry-after']).toMatch(/^\d+$/);
    expect(await statusOf(app, named, headers)).toBe(200);
  });

  test('are counted by the address that the proxy saw', async () => {
    const app = serve({ trustProxy: true, rateLimit: 1 });
    const from = (chain) => statusOf(app, count, { 'x-forwarded-for': chain });
    expect([await from('192.0.2.1'), await from('192.0.2.9, 192.0.2.1'), await from('192.0.2.2')]).toEqual([
      200, 429, 200,
    ]);
  });
});

describe("Rasa's channel", () => {
  test('gives replies and buttons, in the session of that userId', async () => {
    const app = serve();
    expect((await rasa(app, { sender: 'ada', message: 'ask' })).json()).toEqual([
      { recipient_id: 'ada', text: 'One.' },
      { recipient_id: 'ada', text: 'Sure?', buttons: [{ title: 'Yes', payload: 'Yes' }] },
    ]);
    await post(app, named);
    expect(await rasaSaid(app, { ...count, sender: 'ada' })).toBe('2');
  });

  test("without the token, a sender names nobody else's session", async () => {
    const app = serve({ token });
    const body = { ...count, sender: 'ada' };
    await post(app, named, bearer);
    const first = await rasa(app, body);
    expect(first.json()).toEqual([{ recipient_id: 'ada', text: '1' }]);
    expect(await rasaSaid(app, body)).toBe('1');
    expect(await rasaSaid(app, body, cookieOf(first))).toBe('2');
  });

  test('a random UUID needs no cookie, and is not the user of that name', async () => {
    const app = serve({ token });
    const body = { ...count, sender: crypto.randomUUID() };
    await rasa(app, body, bearer);
    expect([await rasaSaid(app, body), await rasaSaid(app, body)]).toEqual(['1', '2']);
  });

  test('metadata counts only from a trusted caller', async () => {
    const body = { sender: 'a', message: 'meta', metadata: { role: 'admin' } };
    expect(await rasaSaid(serve({ token }), body, bearer)).toBe('is admin');
    expect(await rasaSaid(serve({ token }), body)).not.toContain('admin');
  });
});

describe('refusals', () => {
  const json = { 'content-type': 'application/json' };
  test.each([
    [400, 'ERR_BAD_REQUEST', '{"message":', json],
    [400, 'ERR_BAD_REQUEST', '{"message":"a","__proto__":{}}', json],
    [400, 'ERR_BAD_REQUEST', 'null', json],
    [400, 'ERR_BAD_REQUEST', { message: 7 }],
    [400, 'ERR_BAD_REQUEST', { ...count, userId: '' }],
    [400, 'ERR_BAD_REQUEST', { ...count, user_id: 'ada' }],
    [400, 'ERR_BAD_REQUEST', { ...count, userId: 2 ** 60 }],
    [400, 'ERR_BAD_REQUEST', { ...named, client: [] }],
    [403, 'ERR_FORBIDDEN', named, { host: 'localhost.site.example' }],
    [403, 'ERR_FORBIDDEN', named, { origin: 'https://site.example' }],
    [403, 'ERR_FORBIDDEN', named, { 'sec-fetch-site': 'same-site' }],
    [413, 'ERR_MESSAGE_TOO_LONG', { message: 'a'.repeat(11) }],
    [413, 'ERR_BODY_TOO_LARGE', { ...count, pad: 'a'.repeat(100) }],
    [415, 'ERR_CONTENT_TYPE', 'message=a', { 'content-type': 'application/x-www-form-urlencoded' }],
  ])('%i %s for %j %j', async (status, code, body, headers) => {
    const answer = await post(serve({ bodyLimit: 100 }, { limits: { messageLength: 10 } }), body, headers);
    expect([answer.statusCode, answer.json()]).toEqual([status, { error: { code, message: expect.any(String) } }]);
  });

  test('trusted callers can be limited too', async () => {
    const app = serve({ apiRateLimit: 1 });
    for (const status of [200, 429]) expect(await statusOf(app, named)).toBe(status);
  });

  test('CORS lets in the origins given', async () => {
    const app = serve({ cors: ['https://site.example/'] });
    const headers = { origin: 'https://site.example' };
    const preflight = await app.inject({ method: 'OPTIONS', url: '/messages', headers });
    expect([preflight.statusCode, preflight.headers['access-control-allow-origin']]).toEqual([204, headers.origin]);
    expect(await statusOf(app, count, headers)).toBe(200);
    expect(await statusOf(app, count, { origin: 'https://other.example' })).toBe(403);
  });

  test('a store that is down gives 503 until it is back', async () => {
    let down = true;
    const get = () => (down ? Promise.reject(new Error('db.internal refused')) : undefined);
    const app = serve({}, { store: { get, set() {}, delete() {} } });
    for (const answer of [await app.inject('/health'), await post(app, count)]) {
      expect([answer.statusCode, answer.json().error.code]).toEqual([503, 'ERR_STORE']);
      expect(answer.body).not.toContain('db.internal');
    }
    down = false;
    expect((await app.inject('/health')).json()).toEqual({ status: 'ok' });
  });
});

test('metrics count turns, and take no label from a caller', async () => {
  const app = serve();
  await post(app, named, {}, { query: { q: 'zebra' } });
  await app.inject('/zebra');
  const { body } = await app.inject('/metrics');
  expect(body).toContain('repartee_turns_total{via="command"} 1');
  expect(body).toContain('_count{route="/messages",status="200"} 1');
  expect(body).not.toMatch(/zebra|ada/);
});

test("OpenAPI describes the real routes and a turn's fields", async () => {
  const app = serve({ chatPage: false });
  const routes = [];
  app.addHook('onRoute', ({ method, url }) => method !== 'HEAD' && routes.push(`${method.toLowerCase()} ${url}`));
  const { paths } = (await app.inject('/openapi.json')).json();
  const described = Object.entries(paths).flatMap(([url, item]) => Object.keys(item).map((verb) => `${verb} ${url}`));
  const asRouted = new Set(described.map((route) => route.replace(/\{id\}.*/, '*')));
  expect([...asRouted].sort()).toEqual(
    routes.filter((route) => !/assets|widget/.test(route) || asRouted.has(route)).sort(),
  );
  const { properties } = paths['/messages'].post.responses[200].content['application/json'].schema;
  expect(Object.keys(properties)).toEqual(expect.arrayContaining(Object.keys((await post(app, named)).json())));
});

describe('mounted in an app', () => {
  const at = { url: '/bot/messages' };
  const mount = (options, app = fastify()) =>
    app.register(reparteePlugin, { bot: newBot(), prefix: '/bot', ...options });

  test('trusts nobody unless told to', async () => {
    for (const [options, status] of [
      [{}, 401],
      [{ trust: async () => false }, 401],
      [{ trust: () => true }, 200],
      [{ token }, 200],
    ]) {
      expect(await statusOf(await mount(options), named, bearer, at)).toBe(status);
    }
  });

  test('leaves the other routes as they were', async () => {
    const app = await mount({ rateLimit: 1, bodyLimit: 50 });
    app.post('/own', () => Promise.reject(new Error('mine')));
    expect(await said(app, count, {}, at)).toBe('1');
    expect((await app.inject('/bot/')).headers['content-type']).toContain('text/html');
    const own = await post(app, { pad: 'a'.repeat(99) }, { origin: 'https://site.example' }, { url: '/own' });
    expect(own.json()).toEqual({ statusCode: 500, error: 'Internal Server Error', message: 'mine' });
  });

  test("keeps the token out of the app's log", async () => {
    let log = '';
    const app = await mount({ token }, fastify({ logger: { stream: { write: (line) => (log += line) } } }));
    expect(await statusOf(app, named, {}, { ...at, query: { token } })).toBe(200);
    expect(log).toContain('/bot/messages');
    expect(log).not.toContain(token);
  });
});
