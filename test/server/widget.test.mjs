import { gunzipSync } from 'node:zlib';
import { fastify } from 'fastify';
import { createBot } from 'repartee';
import { createServer, reparteePlugin } from 'repartee/server';
import { describe, expect, onTestFinished, test } from 'vitest';
import { hasBrowser } from '../support/browser.mjs';
import { eventually, startSite, useBrowser, visit } from '../support/chat.mjs';

const PHONE = { viewport: { width: 390, height: 780 }, isMobile: true, hasTouch: true };
const MARKUP = '<img src=x onerror=alert(1)> [a](https://example.com)';

const shop = (origin) => ({
  name: 'Cafe',
  greeting: 'welcome',
  responses: [
    { name: 'welcome', say: { text: 'Hello.', buttons: [{ title: 'Sign in', value: 'login' }] } },
    { name: 'login', commands: '^login', next: 'login' },
    { name: 'zone', commands: '^zone', say: '{{ client.timezone }}' },
    { name: 'echo', commands: '^echo (?<text>.+)', say: { markdown: '**Said:** {{ captures.text }}' } },
    { name: 'count', commands: '^count', action: 'count' },
    {
      name: 'rich',
      commands: '^rich',
      say: [
        'See https://example.com/plain.',
        {
          markdown: '# Menu\n\n3. *Tea* and `milk`\n4. [Cake](https://example.com/cake)\n\n> Fresh',
          image: { url: `${origin}/shop.svg`, alt: 'Our shop' },
          buttons: [{ title: 'Map', url: 'https://example.com/map' }],
        },
      ],
    },
  ],
  chains: {
    login: {
      slots: {
        size: { ask: { text: 'Which size?', buttons: ['Small', 'Large'] } },
        pin: { ask: 'Your PIN?', secret: true },
      },
      done: 'Welcome back.',
    },
  },
  actions: { count: ({ vars, say }) => say(`Count ${(vars.count = (vars.count ?? 0) + 1)}.`) },
});

describe('GET /widget.js', () => {
  const get = (headers, more) =>
    createServer(createBot({ responses: [], ...more })).inject({ url: '/widget.js', headers });

  test.each(['en', 'ru'])('is under 30 kB gzipped, in %s', async (language) => {
    const { rawPayload, headers } = await get({ 'accept-encoding': 'gzip, br' }, { language });
    expect(headers['content-encoding']).toBe('gzip');
    expect(rawPayload.length).toBeLessThan(30_000);
    expect(gunzipSync(rawPayload).toString()).toBe((await get({ 'accept-encoding': 'gzip;q=0' }, { language })).body);
  });

  test('is cached until the bot changes', async () => {
    const { headers } = await get();
    expect(headers['cache-control']).toContain('max-age');
    expect((await get({ 'if-none-match': headers.etag })).statusCode).toBe(304);
    expect((await get({ 'if-none-match': headers.etag }, { name: 'Other' })).statusCode).toBe(200);
  });
});

describe.skipIf(!hasBrowser)('in a browser', () => {
  const newProfile = useBrowser();

  /** The bot is under a path prefix, and the site on another origin. */
  async function start({ attributes = '', html = '', cors, profile, ...more } = {}) {
    const site = await startSite();
    const bot = createBot({ ...shop(site.origin), ...more });
    const app = fastify({ forceCloseConnections: true });
    await app.register(reparteePlugin, { bot, prefix: '/help/bot', cors: cors ?? [site.origin], rateLimit: 0 });
    const base = `${await app.listen({ host: '127.0.0.1', port: 0 })}/help/bot/`;
    onTestFinished(() => app.close().then(() => bot.close()));
    site.html = `${html}<script src="${base}widget.js" ${attributes}></script>`;
    let client;
    bot.on('turn', (_turn, context) => (client = context.client));
    const push = (said) => bot.push(said, { userId: client.userId });
    const trigger = (name) => bot.trigger(name, { userId: client.userId });
    return { site, app, base, push, trigger, context: await newProfile(profile) };
  }

  describe.each(['widget', 'chat page'])('the %s', (kind) => {
    const reveal = (tab) => kind === 'widget' && tab.page.locator('.launcher').click();
    async function open(options, prepare) {
      const started = await start(options);
      await prepare?.(started.context);
      const url = kind === 'widget' ? started.site.origin : started.base;
      const tab = await visit(started.context, url);
      await reveal(tab);
      await tab.lines().toEqual(['Hello.']);
      return { ...started, ...tab, url, reload: () => tab.page.reload().then(() => reveal(tab)) };
    }

    test('greets once, follows a form across reloads, and keeps no secret', async () => {
      const { click, type, lines, last, reload, field, stored, calls, complaints } = await open();
      await click('Sign in');
      await last().toBe('Which size?');
      await reload();
      await click('Large');
      await last().toBe('Your PIN?');
      await reload();
      expect(await field.getAttribute('type')).toBe('password');
      await type('hunter2');
      await lines().toEqual(['Hello.', 'Sign in', 'Which size?', 'Large', 'Your PIN?', '••••••', 'Welcome back.']);
      expect(await field.getAttribute('type')).toBe('text');
      expect(await stored()).not.toContain('hunter2');
      expect(calls('/greeting')).toHaveLength(1);
      expect(complaints).toEqual([]);
    });

    test('masks a secret that a timer asks for, until the staff take over', async () => {
      const responses = [
        { name: 'welcome', say: 'Hello.' },
        { name: 'soon', commands: 'soon', say: 'Soon.', later: { after: '1ms', run: 'login' } },
        { name: 'login', next: 'login' },
        { name: 'person', say: 'One moment.', handOff: true },
      ];
      const chains = {
        login: { slots: { pin: { ask: 'Your PIN?', secret: true } }, done: { set: { pin: null }, say: 'In.' } },
      };
      const { type, last, field, stored, push, trigger } = await open({ responses, chains });
      const ask = () => type('soon').then(() => last().toBe('Your PIN?'));
      await ask();
      await push('Take your time.');
      await last().toBe('Take your time.');
      expect(await field.getAttribute('type')).toBe('password');
      await type('hunter2');
      await last().toBe('In.');
      expect(await stored()).not.toContain('hunter2');
      await ask();
      await trigger('person');
      await push('Can I help?');
      await last().toContain('Can I help?');
      expect(await field.getAttribute('type')).toBe('text');
    });

    test.each(['light', 'dark'])('draws rich replies, and passes axe in %s', async (colorScheme) => {
      const { page, type, last, violations, complaints } = await open({ profile: { colorScheme } });
      await type('rich');
      await type(`echo ${MARKUP}`);
      await last().toBe(`Said: ${MARKUP}`);
      const hrefs = await page.locator('#log a').evaluateAll((links) => links.map(({ pathname }) => pathname));
      expect(hrefs).toEqual(['/plain', '/cake', '/map']);
      expect(await page.locator('ol[start="3"] em, li code, blockquote').allTextContents()).toEqual([
        'Tea',
        'milk',
        'Fresh',
      ]);
      await eventually(() => page.locator('#log img').evaluate((image) => image.naturalWidth)).toBe(80);
      expect(await violations()).toEqual([]);
      expect(complaints).toEqual([]);
    });

    test('sends the time zone, and works where storage is refused', async () => {
      const refuse = `Object.defineProperty(window, 'localStorage', { get() { throw new Error('Refused'); } })`;
      const profile = { timezoneId: 'Asia/Tokyo' };
      const { type, lines } = await open({ profile }, (context) => context.addInitScript(refuse));
      for (const message of ['zone', 'count', 'count']) await type(message);
      await lines().toEqual(['Hello.', 'zone', 'Asia/Tokyo', 'count', 'Count 1.', 'count', 'Count 2.']);
    });

    test('tries again, also after a reload, without running the turn twice', async () => {
      const { page, type, click, last, lines, reload } = await open();
      await page.route('**/messages', (route) => route.fetch().then(() => route.abort()), { times: 1 });
      await type('count');
      await last().toBe('That did not get through.');
      await reload();
      await click('Try again');
      await lines().toEqual(['Hello.', 'count', 'Count 1.']);
    });

    test('shows that an answer is coming, and holds a push back until it is there', async () => {
      const { page, type, lines, push } = await open({}, (context) =>
        context.addInitScript(`window.EventSource = class extends EventSource {
          constructor(url) { super(url); this.addEventListener('message', () => (window.heard = true)); } }`),
      );
      const held = new Promise((resolve) => page.route('**/messages', resolve));
      await type('count');
      await page.getByText('An answer is coming').waitFor();
      await push('Meanwhile.');
      await eventually(() => page.evaluate('window.heard')).toBe(true);
      await lines().toEqual(['Hello.', 'count']);
      await (await held).continue();
      await lines().toEqual(['Hello.', 'count', 'Count 1.', 'Meanwhile.']);
    });

    test('shows a push once, across a broken stream, a reload and two tabs', async () => {
      const { app, context, url, lines, push, reload } = await open();
      await push('One.');
      await lines().toEqual(['Hello.', 'One.']);
      app.server.closeAllConnections();
      await push('Two.');
      await lines().toEqual(['Hello.', 'One.', 'Two.']);
      await reload();
      const other = await visit(context, url);
      await push('Three.');
      for (const read of [lines, other.lines]) await read().toEqual(['Hello.', 'One.', 'Two.', 'Three.']);
    });

    test('gives up its stream while hidden', async () => {
      const { page, calls, lines, push } = await open();
      const hide = (hidden) =>
        page.evaluate(`Object.defineProperty(document, 'hidden', { value: ${hidden}, configurable: true });
          document.dispatchEvent(new Event('visibilitychange'))`);
      await eventually(() => calls('/events').length).toBe(1);
      await hide(true);
      await eventually(() => calls('/events')[0].failure()).not.toBeNull();
      await push('While away.');
      await hide(false);
      await lines().toEqual(['Hello.', 'While away.']);
    });

    test('keeps the last 100 exchanges, until the timeout', async () => {
      const { page, field, last, lines, reload, stored } = await open({ timeout: '1h' });
      await field.evaluate((input) => {
        for (let sent = 0; sent < 101; sent++) Object.assign(input, { value: 'count' }).form.requestSubmit();
      });
      await last().toBe('Count 101.');
      expect(await page.locator('.exchange').count()).toBe(100);
      await page.clock.setFixedTime(Date.now() + 61 * 60_000);
      await reload();
      await lines().toEqual(['Hello.']);
      expect(await stored()).not.toContain('Count');
    });

    test.each([
      ['pt-BR', 'pt-BR', 'ltr', 'Enviar'],
      ['ar', 'en', 'rtl', 'Send'],
    ])('speaks %s', async (language, lang, dir, send) => {
      const { page } = await open({ language });
      expect(await page.locator(`[lang="${lang}"][dir=${dir}] .send`).getAttribute('aria-label')).toBe(send);
      expect(await page.locator('.answer').getAttribute('lang')).toBe(language);
    });
  });

  test('the bubble asks for nothing until opened, works by keyboard, and marks what is unread', async () => {
    const { site, context, push } = await start({ attributes: 'data-title="Ask us" data-logo="/logo.svg"' });
    const { page, calls, lines, violations } = await visit(context, site.origin);
    expect(await violations()).toEqual([]);
    expect(calls('').filter((request) => request.url().includes('/help/'))).toHaveLength(1);
    await page.evaluate(`addEventListener('keydown', ({ key }) => key === 'c' && (document.title = 'Shortcut'))`);
    for (const key of ['Tab', 'Enter', ...'count', 'Enter']) await page.keyboard.press(key);
    await lines().toEqual(['Hello.', 'count', 'Count 1.']);
    expect(await page.getByRole('dialog', { name: 'Ask us' }).locator('.badge img').count()).toBe(1);
    await page.keyboard.press('Escape');
    await page.locator('.launcher:focus').waitFor();
    await push('Psst.');
    await page.getByRole('button', { name: 'Open chat: New message' }).waitFor();
    await page.keyboard.press('Enter');
    await page.locator('.launcher:not(.unread)').waitFor();
    expect([await page.title(), await context.cookies()]).toEqual(['Shop', []]);
  });

  test('the page’s styles change nothing', async () => {
    const { site, context } = await start();
    async function look() {
      const { page, click, lines } = await visit(context, site.origin);
      await click('Open chat');
      await lines().toEqual(['Hello.']);
      return page.locator('.widget *').evaluateAll((nodes) =>
        nodes.map((node) => {
          const { color, font, direction, visibility, textTransform } = globalThis.getComputedStyle(node);
          return [color, font, direction, visibility, textTransform, JSON.stringify(node.getBoundingClientRect())];
        }),
      );
    }
    const plain = await look();
    const rules = `font: italic 40px/3 serif; color: red; letter-spacing: 9px; text-transform: uppercase; margin: 9px;
      direction: rtl; visibility: hidden; transform: scale(0.9); overflow: hidden; --card: red; --height: 1px;`;
    site.html += `<style>* { ${rules.replaceAll(';', ' !important;')} }</style>`;
    expect(await look()).toEqual(plain);
  });

  test('a strict policy needs only script-src and connect-src, and a phone gets the whole screen', async () => {
    const { site, base, context } = await start({ profile: PHONE, attributes: 'data-color="teal"' });
    const policy = `default-src 'none'; script-src ${base}; connect-src ${base}; form-action 'none'`;
    site.headers['content-security-policy'] = `${policy}; require-trusted-types-for 'script'`;
    const { page, click, type, last, complaints } = await visit(context, site.origin);
    await click('Open chat');
    await type('count');
    await last().toBe('Count 1.');
    expect(await page.locator('dialog:modal').boundingBox()).toEqual({ x: 0, y: 0, ...PHONE.viewport });
    await click('Close chat');
    await page.locator('dialog').waitFor({ state: 'hidden' });
    expect(complaints).toEqual([]);
  });

  test.each([
    ['data-color="#ff0"', 'light', 'rgb(255, 255, 0)'],
    ['data-colour="navy"', 'dark', 'rgb(0, 0, 128)'],
    ['data-color="rgb(0 0 0 / 0.53)"', 'light', 'rgb(120, 120, 120)'],
    ['data-color="nonsense"', 'light', 'rgb(79, 70, 229)'],
  ])('text is readable with %s in %s', async (attributes, colorScheme, background) => {
    const { site, context } = await start({ attributes, profile: { colorScheme } });
    const { page, click, type, last, violations } = await visit(context, site.origin);
    await click('Open chat');
    await type('rich');
    await last().toContain('Menu');
    expect(await page.locator('.top').evaluate((top) => globalThis.getComputedStyle(top).backgroundColor)).toBe(
      background,
    );
    expect(await violations()).toEqual([]);
  });

  test('the console tells a wrong cors from a server that is down', async () => {
    const { site, app, context } = await start({ cors: ['https://shop.example'] });
    const { click, complaints } = await visit(context, site.origin);
    const advice = () => eventually(() => complaints.findLast((text) => text.startsWith('Repartee')));
    await click('Open chat');
    await advice().toContain(`--cors ${site.origin}`);
    await app.close();
    await click('Try again');
    await advice().toContain('cannot be reached');
  });
});
