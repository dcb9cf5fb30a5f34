import { createBot } from 'repartee';
import { createServer } from 'repartee/server';
import { expect, test } from 'vitest';

const definition = {
  classifiers: [],
  responses: [
    { name: 'greet', commands: '^hello$', say: 'Hi.' },
    { name: 'weather', commands: '^weather$', say: 'Sun in {{ captures.city }}.' },
    { name: 'start', commands: '^begin$', say: 'By name.' },
    { name: 'welcome', commands: '^/start', say: 'By command.' },
    { name: 'menu', commands: '^menu$', say: { text: 'Pick.', buttons: ['/greet', '/weather{"city":"Oslo"}'] } },
    {
      name: 'echo',
      commands: '^echo (?<x>.+)',
      say: { text: 'This?', buttons: ['{{ captures.x }}', '/{{ captures.x }}'] },
    },
    { name: 'book', commands: '^book$', next: 'trip' },
    { name: 'quit', commands: '^quit$', next: 'sure' },
    { name: 'commandNotFound', say: 'What?' },
  ],
  chains: {
    sure: [{ name: 'affirm', commands: '^yes$', say: 'Gone.' }],
    trip: {
      slots: { city: { ask: 'Where?' }, seats: { type: 'number', ask: 'How many?' } },
      done: '{{ vars.seats }} to {{ vars.city }}.',
    },
  },
};

async function talk(trusted, messages) {
  const app = createServer(createBot(definition), { token: 'secret' });
  const headers = trusted ? { authorization: 'Bearer secret' } : {};
  const sender = crypto.randomUUID();
  const texts = [];
  for (const message of messages) {
    const payload = { sender, message, metadata: { payloads: true } };
    const answer = await app.inject({ method: 'POST', url: '/webhooks/rest/webhook', headers, payload });
    texts.push(answer.json().at(-1).text);
  }
  return texts.join(' ');
}

test.each(['/webhooks/rest/', '/webhooks/rest'])('GET %s says ok', async (url) => {
  expect((await createServer(createBot(definition)).inject(url)).json()).toEqual({ status: 'ok' });
});

test.each([
  [['/greet', ' /greet@0.9 ', '/weather{"city": "Oslo"}'], 'Hi. Hi. Sun in Oslo.'],
  [['/nothing', '/greet{oops}', '/greet me', '/weather{"city":{}}'], 'What? What? What? What?'],
  [['/start'], 'By command.'],
  [['/affirm'], 'What?'],
  [['/book{"city":"Area 51"}', '/inform{"seats":2}'], 'How many? 2 to Area 51.'],
  [['/book', '/inform{"city":"Oslo"}', '/inform{"seats":"lots"}', '3'], 'Where? How many? How many? 3 to Oslo.'],
  [['/book', '/inform{"seats":"lots"}', 'Oslo'], 'Where? Where? How many?'],
])('a trusted caller sends %j', async (messages, replies) => {
  expect(await talk(true, messages)).toBe(replies);
});

test.each([
  [['/greet'], 'What?'],
  [['menu', '/greet', '/greet'], 'Pick. Hi. What?'],
  [['menu', '/weather{"city":"Oslo"}', 'menu', '/weather{"city":"Rome"}'], 'Pick. Sun in Oslo. Pick. What?'],
  [['echo /greet', '/greet', 'echo greet', '/greet'], 'This? What? This? What?'],
])('a visitor sends %j', async (messages, replies) => {
  expect(await talk(false, messages)).toBe(replies);
});
