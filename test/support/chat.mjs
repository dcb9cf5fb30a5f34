import { once } from 'node:events';
import { createServer } from 'node:http';
import axe from 'axe-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchBrowser } from './browser.mjs';

export const eventually = (read) => expect.poll(read, { timeout: 15_000 });

/** A site on an origin of its own. Set `html` and `headers` once the bot's address is known. */
export async function startSite() {
  const site = { html: '', headers: {} };
  const server = createServer(({ url }, response) => {
    if (url === '/favicon.ico') return response.writeHead(204).end();
    if (url.endsWith('.svg')) {
      const picture = '<svg xmlns="http://www.w3.org/2000/svg" width="80" height="40"><circle r="40"/></svg>';
      return response.writeHead(200, { 'content-type': 'image/svg+xml' }).end(picture);
    }
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8', ...site.headers });
    response.end(`<!doctype html><html lang="en"><meta name="viewport" content="width=device-width">
      <title>Shop</title><main><h1>Shop</h1></main>${site.html}`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return Object.assign(site, { origin: `http://localhost:${server.address().port}` });
}

/** Call it in a `describe`. It returns a function that gives a test a browser profile of its own. */
export function useBrowser() {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());
  return async (options) => {
    const context = await browser.newContext({ reducedMotion: 'reduce', ...options });
    onTestFinished(() => context.close());
    return context;
  };
}

/** Opens a tab, and gives the means to chat in it. */
export async function visit(context, url) {
  const page = await context.newPage();
  const [complaints, requests] = [[], []];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (entry) => entry.type() === 'error' && complaints.push(entry.text()));
  page.on('request', (request) => requests.push(request));
  await page.goto(url);
  const field = page.locator('#message');
  return {
    page,
    field,
    complaints,
    /** The requests so far to a route. */
    calls: (route) => requests.filter((request) => new URL(request.url()).pathname.endsWith(route)),
    click: (name) => page.getByRole('button', { name, exact: true }).click(),
    type: (message) => field.fill(message).then(() => field.press('Enter')),
    lines: () => eventually(() => page.locator('#log .bubble').allTextContents()),
    last: () => eventually(async () => (await page.locator('#log .bubble').allTextContents()).at(-1)),
    stored: () => page.evaluate('JSON.stringify(localStorage)'),
    async violations() {
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate('axe.run()');
      return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    },
  };
}
