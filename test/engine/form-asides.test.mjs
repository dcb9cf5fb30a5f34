import { createBot } from 'repartee';
import { expect, test } from 'vitest';

/** Gives every message with this word to one response, surely. */
const sureOf = (word, label) => ({
  name: 'sure',
  create: () => ({ classify: (text) => (text.includes(word) ? [{ label, value: 1 }] : []) }),
});

async function talk(slots, messages, { client, ...chain } = {}) {
  const bot = createBot({
    plugins: [sureOf('balance', 'balance')],
    classifiers: ['sure'],
    responses: [
      { commands: '^pay$', next: 'pay' },
      {
        name: 'balance',
        anywhere: true,
        examples: ['what is my account balance', 'show my good balance'],
        say: 'Ten.',
      },
    ],
    chains: { pay: { slots, done: 'Paid.', ...chain } },
  });
  let turn;
  for (const message of ['pay', ...messages]) turn = await bot.listen(message, { userId: 'u', ...client });
  return { said: turn.replies.map(({ text }) => text).join(' '), vars: { ...turn.vars } };
}

const examples = ['the [full balance](amount)', 'my [current balance](amount)', 'my [minimum balance](amount)'];
const PAYMENT = {
  day: { type: 'date', ask: 'When?' },
  amount: { type: 'money', open: true, ask: 'How much?', examples },
};

test.each(['What is my account balance?', 'show my account balance'])('%j fills no unasked slot', async (message) => {
  expect(await talk(PAYMENT, [message])).toEqual({ said: 'Ten. When?', vars: {} });
});

test('a value that the slot was taught, or words that are no sentence, answer a text slot', async () => {
  const note = { ask: 'Note?', examples: ['a [good balance](note)'] };
  expect((await talk({ note }, ['good balance'])).vars).toEqual({ note: 'good balance' });
  expect((await talk({ street: { ask: 'Street?' } }, ['4 balance lane'])).vars).toEqual({ street: '4 balance lane' });
});

const client = { payloads: true };
const TIP = { tip: { type: 'boolean', ask: 'Tip?' } };

test('/affirm and /deny answer a boolean slot and a read-back', async () => {
  const chain = { client, confirm: 'Sure?', declined: 'Dropped.' };
  expect(await talk(TIP, ['/deny', '/affirm'], chain)).toEqual({ said: 'Paid.', vars: { tip: false } });
  expect((await talk(TIP, ['/affirm', '/deny'], chain)).said).toBe('Dropped.');
  expect(await talk(TIP, ['/affirm', '/affirm{"tip": false}'], chain)).toEqual({ said: 'Sure?', vars: { tip: false } });
  expect((await talk({ note: { ask: 'Note?' } }, ['/affirm'], { client })).vars).toEqual({});
});

test('an offered /deny is a no, whichever button it is', async () => {
  const buttons = ['/deny', '/affirm'].map((value, at) => ({ title: `Choice ${at}`, value }));
  expect((await talk({ tip: { ...TIP.tip, buttons } }, ['/deny'])).vars).toEqual({ tip: false });
});

test('the entity named after its type answers the slot being asked for', async () => {
  const slots = { parts: { type: 'number', ask: 'Parts?' } };
  expect((await talk(slots, ['/inform{"number": 3}'], { client })).vars).toEqual({ parts: 3 });
});
