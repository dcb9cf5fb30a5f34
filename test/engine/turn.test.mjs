import { createBot } from 'repartee';
import { describe, expect, test } from 'vitest';
import { createActor } from 'xstate';
import { heard, said, talk, yamlBot } from '../support/bots.mjs';

const pizza = String.raw`
responses:
  - { name: commandNotFound, say: Pardon? }
  - { name: hello, commands: '\bhi\b', say: 'Hello {{ client.name | default: "there" }}!' }
  - { name: later, commands: '\bhi\b', say: never }
  - name: track
    commands: '\border #?(?<id>\d+)'
    set: { order: '{{ captures.id }}' }
    action: lookUp
    say: Order {{ vars.order }} is {{ vars.status }}.
  - { name: show, commands: '\b(?<verb>show)\b', read: menu }
  - { name: cancel, phrases: '[please] cancel', say: { text: Sure?, buttons: [Yes, No] }, next: confirm }
  - { name: help, commands: '^help$', anywhere: true, say: I take orders. }
  - { name: quit, commands: '^quit$', anywhere: true, next: end }
  - { name: rate, commands: '^rate$', anywhere: true, say: Stars?, next: stars }
chains:
  confirm:
    responses:
      - { name: yes, commands: '^y', say: Cancelled. }
      - { name: wait, commands: '^wait', say: Waiting., next: stay }
      - { name: peek, commands: '^peek', read: menu }
      - { name: commandNotFound, say: Yes or no? }
  stars:
    - { name: stars, commands: '\d', say: Thanks. }
  menu:
    responses:
      - name: drinks
        commands: '\bdrinks\b'
        read:
          - { name: cold, commands: '(?<kind>cold)', say: '{{ path | join: ">" }} {{ captures.verb }} {{ captures.kind }}' }
          - { name: commandNotFound, say: Hot or cold? }
`;
const actions = {
  lookUp({ vars, say }) {
    vars.status = 'baking';
    say(`Looking up ${vars.order}.`);
  },
};
const load = (options) => yamlBot(pizza, { actions, ...options });

describe('a turn', () => {
  test('sets, acts, then says, and describes itself', async () => {
    expect(await (await load()).listen('where is Order #42')).toStrictEqual({
      replies: [{ text: 'Looking up 42.' }, { text: 'Order 42 is baking.' }],
      response: 'track',
      path: ['track'],
      via: 'command',
      classifier: null,
      confidence: 1,
      captures: { 0: 'Order #42', 1: '42', id: '42' },
      vars: { order: '42', status: 'baking' },
      chain: null,
    });
  });

  test('goes to the first match, and to commandNotFound wherever it stands', async () => {
    const bot = await load();
    expect(await talk(bot, ['hi', 'what'], { name: 'Ada' })).toEqual(['Hello Ada!', 'Pardon?']);
    expect(await bot.listen('')).toMatchObject({ response: 'commandNotFound', via: 'none', confidence: 0 });
  });

  test('has no replies when no list has a commandNotFound', async () => {
    const turn = await createBot({ responses: [] }).listen('hi');
    expect(turn).toMatchObject({ replies: [], response: 'commandNotFound', via: 'none' });
  });

  test('passes over a response whose condition fails, with its captures in view', async () => {
    const responses = [
      { name: 'big', commands: '(?<n>\\d+)', when: 'captures.n > 9' },
      { name: 'three', commands: '(?<n>\\d+)', when: 'captures.n == 3 and client.vip' },
      { name: 'small', commands: '\\d' },
    ];
    const bot = createBot({ responses });
    const turns = await Promise.all(['12', '3', '4'].map((text) => bot.listen(text, { vip: true })));
    expect(turns.map((turn) => turn.response)).toEqual(['big', 'three', 'small']);
  });

  test('refuses a message that is too long or is not text', async () => {
    const bot = await load();
    await expect(bot.listen('x'.repeat(4096))).resolves.toBeDefined();
    await expect(bot.listen('🙂'.repeat(4096))).resolves.toBeDefined();
    await expect(bot.listen('x'.repeat(4097))).rejects.toMatchObject({ code: 'ERR_MESSAGE_TOO_LONG' });
    await expect(bot.listen(undefined)).rejects.toMatchObject({ code: 'ERR_ARGUMENT' });
    await expect(bot.listen('hi', 'u1')).rejects.toMatchObject({ code: 'ERR_ARGUMENT' });
    await expect(bot.listen('hi', { userId: {} })).rejects.toMatchObject({ code: 'ERR_ARGUMENT' });
  });
});

describe('chains', () => {
  test('narrow the list until a response ends them', async () => {
    const bot = await load();
    const moves = heard(bot, 'transition');
    expect(await bot.listen('Please cancel!')).toMatchObject({
      via: 'phrase',
      chain: 'confirm',
      replies: [{ text: 'Sure?', buttons: ['Yes', 'No'] }],
    });
    expect(await talk(bot, ['hi', 'wait', 'help', 'yes', 'yes'])).toEqual([
      'Yes or no?',
      'Waiting.',
      'I take orders.',
      'Cancelled.',
      'Pardon?',
    ]);
    expect(moves).toEqual([
      { from: null, to: 'confirm', reason: 'response' },
      { from: 'confirm', to: null, reason: 'response' },
    ]);
  });

  test("borrow the default list's commandNotFound, and stay", async () => {
    const bot = await load();
    await bot.listen('rate');
    expect(await bot.listen('hm')).toMatchObject({ replies: [{ text: 'Pardon?' }], chain: 'stars' });
  });

  test('wait under a chain that an anywhere response opens, unless one ends them all', async () => {
    const bot = await load();
    const chains = [];
    for (const text of ['cancel', 'rate', '5', 'rate', 'quit']) chains.push((await bot.listen(text)).chain);
    expect(chains).toEqual(['confirm', 'stars', 'confirm', 'stars', null]);
  });

  test('end after the timeout, and the variables stay', async () => {
    let now = 0;
    const bot = await yamlBot(`timeout: 30m\n${pizza}`, { actions, clock: () => now });
    const moves = heard(bot, 'transition');
    await talk(bot, ['order 7', 'cancel']);
    now += 29 * 60_000;
    expect((await bot.listen('wait')).chain).toBe('confirm');
    now += 31 * 60_000;
    expect(await bot.listen('yes')).toMatchObject({ response: 'commandNotFound', chain: null, vars: { order: '7' } });
    expect(moves.at(-1).reason).toBe('timeout');
  });

  test('are the states of an ordinary xstate machine', async () => {
    const actor = createActor((await load()).machine).start();
    const states = ['cancel', 'confirm/yes', 'show', 'menu/drinks'].map((type) => {
      actor.send({ type });
      return actor.getSnapshot().value;
    });
    expect(states).toEqual(['confirm', 'default', 'menu', 'drinks']);
  });
});

describe('read chains', () => {
  test('nest, and keep the captures on the way', async () => {
    const turn = await (await load()).listen('show cold drinks');
    expect(turn).toMatchObject({ response: 'cold', path: ['show', 'drinks', 'cold'], chain: null });
    expect(said(turn)).toBe('show>drinks>cold show cold');
  });

  test('leave the user where the message found them when nothing matches', async () => {
    const bot = await load();
    expect(await bot.listen('show drinks')).toMatchObject({ replies: [{ text: 'Hot or cold?' }], chain: null });
    expect(await bot.listen('show me')).toMatchObject({ path: ['show', 'commandNotFound'], chain: null });
    await bot.listen('cancel');
    expect((await bot.listen('peek')).chain).toBe('confirm');
  });

  test('that go in a circle are an error', async () => {
    const responseList = [];
    responseList.push({ name: 'loop', commands: [/x/], response: 'read', responseList });
    await expect(createBot({ responseList }).listen('x')).rejects.toMatchObject({ code: 'ERR_READ_CYCLE' });
  });

  test('do not hear the anywhere response that opened them', async () => {
    const responses = [{ name: 'show', commands: 'show', anywhere: true, read: [{ name: 'a', commands: 'aaa' }] }];
    expect((await createBot({ responses }).listen('show')).path).toEqual(['show', 'commandNotFound']);
  });
});

test.each(['constructor', '__proto__', 'toString', 'default', 'a.b', '#x', '*'])(
  '%s is an ordinary word',
  async (word) => {
    const bot = await yamlBot(`
responses:
  - { name: '${word}', commands: go, set: { '${word}': '{{ message }}' }, next: '${word}' }
  - { name: commandNotFound, say: '[{{ vars["${word}"] }}]' }
chains:
  '${word}':
    - { name: '${word}', commands: '.', say: '{{ vars["${word}"] }}' }
`);
    const client = { userId: word };
    expect(said(await bot.listen(word, client))).toBe('[]');
    const turn = await bot.listen('go', client);
    expect([turn.chain, Object.entries(turn.vars)]).toEqual([word, [[word, 'go']]]);
    expect((await bot.listen('x')).response).toBe('commandNotFound');
    expect(await bot.listen(word, client)).toMatchObject({ response: word, replies: [{ text: 'go' }], chain: null });
  },
);
