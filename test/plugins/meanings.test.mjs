import { statSync } from 'node:fs';
import path from 'node:path';
import { createBot } from 'repartee';
import { describe, expect, test } from 'vitest';
import { run } from '../support/cli.mjs';
import { root } from '../support/files.mjs';

const respond = (intents) => Object.entries(intents).map(([name, examples]) => ({ name, examples, say: name }));
const shop = {
  hours: ['what are your opening hours', 'when do you open', 'what time do you close', 'are you open on sundays'],
  order: ['where is my order', 'track my parcel'],
  prices: ['how much is a service', 'how much for a tune-up'],
  returns: ['how do i return an item', 'i want to return a purchase', 'what is your returns policy'],
  thanks: ['thanks', "that's helpful", 'thank you'],
};

describe.each(['naive-bayes', 'linear'])('%s', (use) => {
  const botOf = (intents, options, rest) =>
    createBot({ classifiers: [{ use, ...options }], responses: respond(intents), ...rest });
  const bot = botOf(shop);

  test.each([
    ['when do you lot shut', 'hours'],
    ['r u open tmrw', 'hours'],
    ["my stuff still hasn't turned up", 'order'],
    ['can i send these back', 'returns'],
    ['cheers mate', 'thanks'],
    [
      "I got these boots as a present a while ago and never wore them, they're still boxed, could I return them",
      'returns',
    ],
    ['how much is a train to Leeds', 'commandNotFound'],
    ['how much is a pizza', 'commandNotFound'],
    ['where is my cat', 'commandNotFound'],
    ['help', 'commandNotFound'],
  ])('%j is %s', async (text, response) => {
    expect((await bot.listen(text)).response).toBe(response);
  });

  test("a response's name and title are evidence", async () => {
    const valueOf = async (response) => {
      const responses = [{ examples: ['can i bring my dog', 'are cats allowed'], say: 'Yes.', ...response }];
      return (await createBot({ classifiers: [use], responses }).classify('what about pets'))[0].value;
    };
    const plain = await valueOf({ name: 'q7' });
    expect(await valueOf({ name: 'petPolicy' })).toBeGreaterThan(plain);
    expect(await valueOf({ name: 'q7', title: 'Pets' })).toBeGreaterThan(plain);
  });

  test('meanings: false gives the scores that 7cefe09 gave', async () => {
    const released = {
      'naive-bayes': [
        { label: 'refund', value: 0.8373050017034962 },
        { label: 'hours', value: 0.3358411651094749 },
      ],
      linear: [
        { label: 'refund', value: 0.844959264801886 },
        { label: 'hours', value: 0.23110141892929134 },
      ],
    };
    const intents = {
      hours: ['when do you open', 'are you there on sundays'],
      refund: ['refund my order', "that's helpful, money back"],
    };
    expect(await botOf(intents, { meanings: false }).classify('u open for a refnud? help')).toEqual(released[use]);
  });

  test('meanings must be true or false', async () => {
    await expect(botOf(shop, { meanings: 'few' }).ready()).rejects.toThrow('"meanings" must be true or false');
  });
});

test.each([
  [{ responses: [{ examples: ['hello there'] }] }, true],
  [{ responses: [{ examples: ['hello there'] }], language: 'en-GB' }, true],
  [{ responses: [{ examples: ['hallo du'] }], language: 'de' }, false],
  [{ responses: [{ keywords: ['hello'] }] }, false],
  [{ responses: [{ examples: ['hello there'] }], classifiers: [{ use: 'linear', meanings: false }] }, false],
])('%j loads the table: %s', (definition, loads) => {
  const script = `require('repartee').createBot(${JSON.stringify(definition)}).listen('hi')
    .then(() => console.log(Object.keys(require.cache).some((file) => file.endsWith('en.json'))))`;
  expect(run(process.execPath, ['-e', script], { cwd: root }).stdout).toBe(`${loads}\n`);
});

test('the table takes at most 8 MB', () => {
  expect(statSync(path.join(root, 'tables/en.json')).size).toBeLessThan(8e6);
});
