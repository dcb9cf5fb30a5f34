// Programs that worked with release 7cefe09, in the places where a later feature could get in their way.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { createBot, ReparteeError } from 'repartee';
import { Bot } from 'repartee/talkify';
import { expect, onTestFinished, test, vi } from 'vitest';
import { run } from '../support/cli.mjs';
import { root, tempProject } from '../support/files.mjs';

test("a store's own keys and purge are left alone", async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  const store = Object.assign(new Map(), { keys: vi.fn(), purge: () => store.clear() });
  const bot = createBot({ responses: [{ name: 'hi', commands: '^hi', set: { seen: 'yes' } }], store });
  onTestFinished(() => bot.close());
  for (const userId of ['ann', 'bob']) await bot.listen('hi', { userId });
  await bot.reset({ userId: 'ann' });
  await vi.advanceTimersByTimeAsync(5000);
  expect(store.has('user:bob')).toBe(true);
  expect(store.keys).not.toHaveBeenCalled();
});

test('a button from code may be any object that prints itself', async () => {
  const buttons = [new URL('https://example.com/'), { title: 'Tea', toString: () => 'Tea, £2' }];
  const bot = createBot({ responses: [{ name: 'menu', action: ({ say }) => say({ text: 'Which?', buttons }) }] });
  expect((await bot.trigger('menu')).replies).toEqual([
    { text: 'Which?', buttons: ['https://example.com/', 'Tea, £2'] },
  ]);
});

test.each([
  ['remind me in 3d to call', '2026-03-07'],
  ['remind me +3 days to call', '2026-03-07'],
  ['snooze +30 min', '10:30'],
])('a phrase reads "%s"', async (message, value) => {
  const responses = [{ name: 'later', phrases: ['remind me {when:date} to call', 'snooze {when:time}'], say: 'OK.' }];
  const bot = createBot({ responses, clock: () => Date.parse('2026-03-04T10:00Z') });
  expect((await bot.listen(message)).captures.when).toBe(value);
});

test("talkify's bad argument is a ReparteeError as well as a TypeError, and no other TypeError is", async () => {
  const error = await new Promise((resolve) => new Bot().trainAll('tea', resolve));
  class Own extends ReparteeError {}
  expect([ReparteeError, TypeError, Own].map((type) => error instanceof type)).toEqual([true, true, false]);
  expect(error).toMatchObject({ code: 'ERR_ARGUMENT', problems: [] });
  expect(new TypeError('other') instanceof ReparteeError).toBe(false);
});

test('talkify trains a topic with no texts', async () => {
  expect(await new Promise((resolve) => new Bot().train('tea', [], resolve))).toBeUndefined();
});

test('a strict TypeScript program compiles', () => {
  const compilerOptions = { module: 'nodenext', target: 'es2022', strict: true, noEmit: true, skipLibCheck: true };
  const cwd = tempProject({
    'program.mts': readFileSync(path.join(import.meta.dirname, 'program.mts')),
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  });
  const tsc = path.join(root, 'node_modules/typescript/bin/tsc');
  expect(run(process.execPath, [tsc], { cwd })).toMatchObject({ status: 0, stdout: '' });
});
