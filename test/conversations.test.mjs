import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { loadBot } from 'repartee';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import * as actions from '../conversations/shop/actions.mjs';
import { jsonLines, runCli } from './support/cli.mjs';
import { root } from './support/files.mjs';

const bots = readdirSync(path.join(root, 'conversations')).filter((name) => !/^\.|\.test\.yaml$/.test(name));

test.each(bots)('%s passes its conversation tests, which reach all of it', (name) => {
  const { status, stdout, stderr } = runCli([
    'test',
    '--coverage',
    `conversations/${name.replace(/\.yaml$/, '.test.yaml')}`,
  ]);
  expect(stdout).not.toMatch(/FAIL|no test reached/);
  expect({ status, stderr }, stdout).toEqual({ status: 0, stderr: '' });
});

/** Gives a function that plays messages as a new user, and returns the turns. */
function useBot(file, options) {
  let bot;
  let users = 0;
  beforeAll(async () => {
    bot = await loadBot(path.join(root, 'conversations', file), options);
  });
  afterAll(() => bot?.close());
  return (...messages) => {
    const userId = `user-${++users}`;
    return Promise.all(messages.map((message) => bot.listen(message, { userId })));
  };
}

const texts = (turns) => turns.map((turn) => turn.replies.map((reply) => reply.text).join('\n'));

describe('the shop', () => {
  const play = useBot('shop', { actions: { ...actions } });

  test('understands every button that it offers, and every line of its help', async () => {
    const [help] = texts(await play('help'));
    const routes = [
      ['hi'],
      ['what do you sell'],
      ...help
        .split('\n  ')
        .slice(1)
        .map((line) => [line]),
    ];
    const seen = new Set();
    for (const route of routes) {
      const turn = (await play(...route)).at(-1);
      if (route[0] !== 'what do you sell' || route.length > 1) expect(turn.via, route.join(' > ')).not.toBe('none');
      for (const button of turn.replies.flatMap((reply) => reply.buttons ?? [])) {
        if (!seen.has(button)) routes.push([...route, button]);
        seen.add(button);
      }
    }
    expect(seen).toContain('Collection');
  });

  test('without its module, fails only the turns that need an action', () => {
    const { stdout } = runCli(['chat', 'conversations/shop', '--json'], { input: 'order 1001\nhi\n' });
    expect(jsonLines(stdout)).toMatchObject([{ via: 'trigger' }, { via: 'error' }, { response: 'hello' }]);
  });

  test('puts the widget on its page, from a server that lets the page call it', async () => {
    const child = spawn(process.execPath, ['conversations/shop/start.mjs'], { cwd: root, env: { PORT: '0' } });
    onTestFinished(() => void child.kill());
    const [site] = /http\S+/.exec((await once(child.stdout, 'data'))[0]);
    const [, script] = /<script src="(.+?)"/.exec(await (await fetch(site)).text());
    expect((await fetch(script)).status).toBe(200);
    const headers = { origin: site, 'content-type': 'application/json' };
    const body = JSON.stringify({ message: 'where is order 1001' });
    const answer = await fetch(new URL('messages', script), { method: 'POST', headers, body });
    expect(answer.headers.get('access-control-allow-origin')).toBe(site);
    expect(texts([await answer.json()])).toEqual(['Order 1001 is on its way.']);
  });
});

test('the ops bot reports a deploy step by step', async () => {
  vi.stubEnv('OPS_STEP_MS', '1');
  const ops = await import('../conversations/ops/actions.mjs');
  const bot = await loadBot(path.join(root, 'conversations/ops'), { actions: { ...ops } });
  onTestFinished(() => bot.close());
  const pushed = [];
  bot.on('push', ([{ text }]) => pushed.push(text));
  await bot.listen('deploy api to staging', { user: 'admin' });
  expect(texts([await bot.listen('yes', { user: 'admin' })])).toEqual(['Deploying api to staging.']);
  await vi.waitFor(() => expect(pushed.at(-1)).toBe('Deployed api to staging.'), { timeout: 10_000 });
  expect(pushed.slice(0, -1)).toEqual(
    ['Built (1/3).', 'Tests passed (2/3).', 'Rolled out (3/3).'].map((step) => `api to staging: ${step}`),
  );
});
