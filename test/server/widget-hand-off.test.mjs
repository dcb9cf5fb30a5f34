import { describe, expect, onTestFinished, test } from 'vitest';
import { hasBrowser } from '../support/browser.mjs';
import { eventually, startSite, useBrowser, visit } from '../support/chat.mjs';
import { tempFolder } from '../support/files.mjs';
import { hasRedis, startRedis } from '../support/redis.mjs';
import { startCli } from '../support/server.mjs';

const TOKEN = 'a-token-for-the-staff';
const BOT = `name: Cafe
greeting: welcome
responses:
  - { name: welcome, say: { text: Hello., buttons: [{ title: Book a table, value: book }] } }
  - { name: book, commands: ^book, next: table }
  - { name: person, commands: ^human, say: One moment., handOff: true }
  - { name: hours, commands: ^hours, say: From nine. }
chains:
  table:
    slots:
      guests: { type: number, ask: How many? }
      seat: { ask: { text: Where?, buttons: [Inside, Outside] } }
    done: '{{ vars.guests }}, {{ vars.seat }}.'
`;

describe.skipIf(!hasBrowser || !hasRedis)('the widget, with two servers on Redis', () => {
  const newProfile = useBrowser();

  test('greets, follows a form across a reload, and is handed to staff and back', { timeout: 90_000 }, async () => {
    const [redis, site, cwd] = [await startRedis(), await startSite(), tempFolder({ 'bot.yaml': BOT })];
    onTestFinished(() => redis.stop());
    const args = ['serve', 'bot.yaml', '--port', '0', '--store', redis.url, '--cors', site.origin];
    const servers = await Promise.all([1, 2].map(() => startCli(args, { cwd, env: { REPARTEE_TOKEN: TOKEN } })));
    onTestFinished(() => Promise.all(servers.map((server) => server.stop())));
    site.html = `<script src="${new URL('widget.js', servers[0].url)}"></script>`;

    const { page, click, type, last, lines, violations, complaints } = await visit(await newProfile(), site.origin);
    await click('Open chat');
    await click('Book a table');
    await last().toBe('How many?');
    await type('four');
    await last().toBe('Where?');
    await page.reload();
    await click('Open chat');
    await click('Outside');
    await type('human');
    await type('hours');

    const staff = await visit(await newProfile(), new URL('inbox', servers[1].url).href);
    await staff.page.getByLabel('Token').fill(TOKEN);
    await staff.click('Sign in');
    await staff.page.getByRole('listitem').getByRole('button').click();
    await eventually(() => staff.page.getByRole('log').textContent()).toMatch(/human.*One moment.*hours/);
    await staff.page.getByLabel('Answer').fill('We open at nine.');
    await staff.click('Send');
    await eventually(() => page.locator('.from-staff').allTextContents()).toEqual(['StaffWe open at nine.']);
    await staff.click('Hand back');
    await staff.page.getByRole('listitem').waitFor({ state: 'detached' });

    await type('hours');
    await lines().toEqual([
      ...['Hello.', 'Book a table', 'How many?', 'four', 'Where?', 'Outside', '4, Outside.'],
      ...['human', 'One moment.', 'hours', 'We open at nine.', 'hours', 'From nine.'],
    ]);
    expect(await violations()).toEqual([]);
    expect(complaints).toEqual([]);
  });
});
