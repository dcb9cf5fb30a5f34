import axe from 'axe-core';
import { fastify } from 'fastify';
import { createBot } from 'repartee';
import { createServer, reparteePlugin } from 'repartee/server';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { hasBrowser, launchBrowser } from '../support/browser.mjs';

vi.setConfig({ testTimeout: 90_000, hookTimeout: 60_000 });

const token = 's3+cret';
const patiently = { timeout: 20_000 };
const MARKUP = '<img src=x onerror=alert(1)> **hi**';
const responses = [
  { name: 'hello', commands: 'hello', say: 'Hello!' },
  { name: 'person', commands: 'person', say: 'One moment.', handOff: { wait: '2h' } },
];

test('no data leaves without the token', async () => {
  const bot = createBot({ responses });
  onTestFinished(() => bot.close());
  await bot.listen('person zebra', { userId: 'zebra' });
  const app = createServer(bot, { token });
  const payload = { key: 'user:zebra', say: 'Hello.' };
  for (const call of [
    ...['/inbox', '/inbox?token=wrong', '/inbox/conversations', '/inbox/conversation?key=user:zebra'],
    ...['/inbox/answer', '/inbox/hand-back'].map((url) => ({ method: 'POST', url, payload })),
  ]) {
    const { statusCode, body } = await app.inject(call);
    expect([statusCode, body.includes('zebra')]).toEqual([401, false]);
  }
  const get = (url) => app.inject({ url, headers: { authorization: `Bearer ${token}` } });
  expect((await get('/inbox')).statusCode).toBe(200);
  expect((await get('/inbox/conversations')).json().conversations).toMatchObject([
    { key: 'user:zebra', waiting: true },
  ]);
  expect((await get('/inbox/conversation?key=zebra')).statusCode).toBe(400);
});

describe.skipIf(!hasBrowser)('in a browser', () => {
  let browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser?.close());

  /** Mounted under a prefix, where a wrong relative address would show. */
  async function open(query, settings) {
    const clock = { now: Date.now() };
    const bot = createBot({ name: 'Shop <b>', responses }, { clock: () => clock.now });
    const app = fastify({ forceCloseConnections: true }).register(reparteePlugin, { bot, token, prefix: '/bot' });
    const url = `${await app.listen({ host: '127.0.0.1', port: 0 })}/bot/inbox`;
    const page = await browser.newPage(settings);
    onTestFinished(() =>
      page
        .close()
        .then(() => app.close())
        .then(() => bot.close()),
    );
    const referrers = [];
    page.on('request', (request) => referrers.push(request.headers().referer ?? ''));
    await bot.listen('a person, please', { userId: 'ada' });
    clock.now += 5 * 60_000;
    await page.goto(url + query);
    return {
      ...{ bot, page, url, referrers },
      press: (name) => page.getByRole('button', { name }).click(),
      field: page.getByRole('textbox', { name: 'Answer' }),
      sees: (text) => page.getByText(text).waitFor(),
    };
  }

  async function expectAccessible(page) {
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate('axe.run()');
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    expect(await page.evaluate('document.documentElement.scrollWidth <= innerWidth')).toBe(true);
  }

  test('staff sign in, answer and hand back', async () => {
    const { bot, page, press, field, sees } = await open('');
    const pushes = [];
    bot.on('push', ([{ text }], { session }) => pushes.push([session, text]));
    await page.getByLabel('Token').fill('wrong ✓');
    await press('Sign in');
    await sees('That token is wrong.');
    await expectAccessible(page);
    await page.getByLabel('Token').fill(token);
    await press('Sign in');
    await press('ada Waiting · 5 min');
    await field.fill('Half a');

    await bot.listen(MARKUP, { userId: 'ada' });
    await bot.listen('person', { userId: '<i>bob</i>' });
    await Promise.all([sees(MARKUP), sees('2 of 2 waiting')]);
    await page.keyboard.type('n answer');
    await press('<i>bob</i>');
    expect(await field.inputValue()).toBe('');
    await press(/^ada/);
    await field.press('Enter');
    await sees('1 of 2 waiting');
    await page.getByRole('log').getByText('Half an answer').waitFor();
    expect([pushes, await field.inputValue()]).toEqual([[['user:ada', 'Half an answer']], '']);
    await expectAccessible(page);

    await press('Hand back');
    await sees('The bot has this conversation again.');
    expect((await bot.listen('hello', { userId: 'ada' })).replies).toEqual([{ text: 'Hello!' }]);
    await press('Sign out');
    expect(await page.content()).not.toMatch(/bob|Half an/);
  });

  test('a token in the address is taken out, and lasts a reload, on a phone', async () => {
    const phone = { viewport: { width: 360, height: 640 }, colorScheme: 'dark' };
    const { page, url, referrers, press, sees } = await open(`?token=${token}`, phone);
    await sees('1 of 1 waiting');
    expect(page.url()).toBe(url);
    await page.reload();
    await sees('1 of 1 waiting');
    await expectAccessible(page);
    await press(/^ada/);
    await sees('a person, please');
    await expectAccessible(page);
    await press('List');
    await sees('1 of 1 waiting');
    expect(referrers.join()).not.toContain('cret');
  });

  test('an answer that fails is kept', async () => {
    const { page, press, field, sees } = await open(`?token=${token}`);
    await press(/^ada/);
    await page.route('**/answer', (route) => route.abort(), { times: 1 });
    await field.fill('Sorry for the wait.');
    await press('Send');
    await sees('That did not go through.');
    await press('Send');
    await expect.poll(() => page.getByRole('log').textContent(), patiently).toContain('Sorry for the wait.');
  });
});
