import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { run } from '../support/cli.mjs';

const Craneo = createRequire(import.meta.url)('repartee/craneo');

/** Builds responses that write their name down when they run. */
function recorder() {
  const ran = [];
  const errors = [];
  const on = (name, command, then = () => false) => ({
    name,
    commands: command ? [command] : [],
    response(context) {
      ran.push(name);
      return then(context);
    },
  });
  const start = (responseList) => Craneo({ responseList, logger: { error: ({ err }) => errors.push(err.code) } });
  return { ran, errors, on, start };
}
const word = (text) => new RegExp(`^(.*?(\\b${text}\\b)[^$]*)$`, 'i');

test('answers before listen returns, with the first match or commandNotFound', () => {
  const { ran, on, start } = recorder();
  const bot = start([
    on('commandNotFound'),
    on('greet', word('hello')),
    on('second', word('hello')),
    on('exact', 'Hey'),
  ]);
  for (const text of ['well HELLO there', 'hey', 'Hey']) bot.listen(text);
  expect(ran).toEqual(['greet', 'commandNotFound', 'exact']);
});

test('a returned list is one chain for the whole bot, until a falsy return', () => {
  const { ran, on, start } = recorder();
  const inner = [on('red', word('red')), on('commandNotFound', null, () => inner)];
  const bot = start([on('open', word('open'), () => inner), on('commandNotFound')]);
  ['open', 'open', 'red', 'red'].forEach((text, userId) => bot.listen(text, { userId }));
  expect(ran).toEqual(['open', 'commandNotFound', 'red', 'commandNotFound']);
});

test.each([[[]], [[{ name: 'commandNotFound', response() {} }]]])('a miss ends the chain %#', (more) => {
  const { ran, on, start } = recorder();
  const bot = start([on('open', /open/, () => [on('red', /red/), ...more])]);
  for (const text of ['open', 'what', 'open']) bot.listen(text);
  expect(ran).toEqual(['open', 'open']);
});

test('read chains nest, never fall back, and show the leaf its own list', () => {
  const { ran, on, start } = recorder();
  const seen = [];
  const games = [on('chess', word('chess'), (context) => void seen.push(context)), on('commandNotFound')];
  const read = (name, responseList) => ({ name, commands: [word(name)], response: 'read', responseList });
  const bot = start([read('show', [read('game', games)]), on('outer', word('go'))]);
  bot.listen('show game chess');
  bot.listen('show game chess', 'anything');
  bot.listen('show game go');
  expect(ran).toEqual(['chess', 'chess', 'commandNotFound']);
  expect(seen.map(({ client }) => client)).toEqual([false, 'anything']);
  expect(seen[0].bot.message).toBe('show game chess');
  expect(seen[0].bot.responseList).toBe(games);
});

test.each(['read', [], true, 'words', Promise.resolve(false)])('returning %j does not stick', async (result) => {
  const { ran, errors, on, start } = recorder();
  const bot = start([on('a', /a/, () => result)]);
  bot.listen('a');
  await bot.listen('a');
  expect([ran, errors]).toEqual([['a', 'a'], []]);
});

test('a throw or a read cycle is logged, and the default list takes over', async () => {
  const { ran, errors, on, start } = recorder();
  const list = [on('open', /open/, () => [on('boom', /./, () => JSON.parse('{'))])];
  list.push({ name: 'loop', commands: [/loop/], response: 'read', responseList: list });
  const bot = start(list);
  await Promise.all(['loop', 'open', 'x', 'open'].map((text) => bot.listen(text)));
  expect(ran).toEqual(['open', 'boom', 'open']);
  expect(errors).toEqual(['ERR_READ_CYCLE', 'ERR_HANDLER_FAILED']);
});

test('by default the failure goes to standard error, and the program ends well', () => {
  const program = `require('repartee/craneo')({ responseList: [{ commands: [/x/], response() { throw new Error('oops'); } }] }).listen('x')`;
  expect(run(process.execPath, ['-e', program])).toEqual({
    status: 0,
    stdout: '',
    stderr: expect.stringContaining('oops'),
  });
});
