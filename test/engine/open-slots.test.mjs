import { createBot } from 'repartee';
import { expect, test } from 'vitest';

test.each([
  ['nyc', 'New York'],
  ['Kuala Lumpur', 'Kuala Lumpur'],
  ['tokyo please', 'tokyo'],
  ['Malawa', 'Malawa'],
  ['The Hague', 'The Hague'],
  ['dunno', undefined],
  ['hello', undefined],
  ['not sure', undefined],
  ['which ones are there?', undefined],
])('an open slot makes of %j: %j', async (answer, value) => {
  const bot = createBot({
    entities: { city: { Malaga: [], 'New York': ['nyc'] } },
    responses: [
      { commands: 'fly', next: 'trip' },
      { name: 'greet', examples: ['hello'] },
    ],
    chains: { trip: { slots: { to: { type: 'city', open: true, ask: 'Where?' } } } },
  });
  await bot.listen('fly');
  expect((await bot.listen(answer)).vars.to).toBe(value);
});

test('a condition tells a slot that is filled from one that is nil', async () => {
  const say = '{% if vars.to != nil %}filled{% endif %}{% if vars.from != nil %}wrong{% endif %}';
  const bot = createBot({ responses: [{ commands: 'go', set: { to: 'Oslo' }, say }] });
  expect((await bot.listen('go')).replies).toEqual([{ text: 'filled' }]);
});
