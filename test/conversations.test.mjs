import path from 'node:path';
import { loadBot } from 'repartee';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import * as actions from '../conversations/shop/actions.mjs';
import { jsonLines, runCli } from './support/cli.mjs';
import { root } from './support/files.mjs';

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

  test.each([
    ['Hi!', { response: 'hello', via: 'command' }],
    ['where is order #1001?', { via: 'command', replies: [{ text: 'Order 1001 is on its way.' }] }],
    ['How much is the Earl Grey?', { response: 'price', via: 'phrase' }],
    ['show me your green teas', { path: ['show', 'teas', 'green'], chain: null }],
    ['what do you sell?', { path: ['show', 'commandNotFound'], chain: null }],
    ['what time do you close', { response: 'hours', classifier: 'keywords' }],
    ['can I pay by card', { response: 'payment', classifier: 'keywords' }],
    ['the box turned up crushed', { response: 'damaged', classifier: 'naive-bayes' }],
    ['how long should it steep', { response: 'brewing', classifier: 'naive-bayes' }],
    ['i want a refnud', { response: 'returns', classifier: 'naive-bayes' }],
    ['who published that novel', { response: 'commandNotFound' }],
    ['qwpzmx vvkt', { response: 'commandNotFound' }],
  ])('answers %j', async (message, turn) => {
    expect(await play(message)).toMatchObject([turn]);
  });

  test('cancels an order once that is confirmed, and gives help on the way', async () => {
    const turns = await play('order 1002', 'please cancel my order', 'hm', 'help', 'yes', 'order 1002');
    expect(turns.map((turn) => turn.chain)).toEqual([null, ...Array(3).fill('confirm-cancel'), null, null]);
    expect(texts(turns).at(-1)).toBe('Order 1002 is cancelled.');
  });

  test('does not cancel an order that has left', async () => {
    expect((await play('order 1001', 'cancel it')).at(-1).response).toBe('cannot-cancel');
  });

  test('sells tea', async () => {
    expect(
      texts(await play('add 2 tins of Sencha', 'buy assam', 'check out', 'Delivery', '1 Mill Lane', 'basket')),
    ).toEqual([
      'Your basket: 2 × sencha (£12).',
      'Your basket: 2 × sencha, 1 × assam (£18).',
      'That is 2 × sencha, 1 × assam (£18). Delivery or collection?',
      'What is the address?',
      'Order 1004 will go to 1 Mill Lane.',
      'Your basket is empty.',
    ]);
  });

  test('takes a tea out of the basket', async () => {
    const turns = await play('add sencha', 'add assam', 'I don’t want sencha', 'remove the assam');
    expect(texts(turns).slice(2)).toEqual(['Your basket: 1 × assam (£6).', 'Your basket is empty.']);
  });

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
    expect(jsonLines(stdout)).toMatchObject([{ error: { code: 'ERR_UNKNOWN_ACTION' } }, { response: 'hello' }]);
  });
});

describe('the lights', () => {
  const play = useBot('lights.yaml');

  test.each([
    ['please turn the light on', ['command', 'light_on']],
    ['do turn off the light', ['command', 'light_off']],
    ['is the light turned on?', ['question', 'light_on']],
    ['check that the lamp is switched off', ['question', 'light_off']],
    ['turn the light', ['command', 'commandNotFound']],
    ['is it raining', ['commandNotFound']],
  ])('%j takes the path %j', async (message, path) => {
    expect(await play(message)).toMatchObject([{ path, chain: null }]);
  });

  test('a command changes the light, and a question does not', async () => {
    const [isOn, isOff] = ['is the light turned on', 'is the light turned off'];
    expect(texts(await play(isOn, 'turn the light on', isOff, isOn, 'turn the light off', isOff))).toEqual([
      'No, it is off.',
      'The light is now on.',
      'No, it is on.',
      'Yes, it is on.',
      'The light is now off.',
      'Yes, it is off.',
    ]);
  });
});
