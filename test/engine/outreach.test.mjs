import { spawnSync } from 'node:child_process';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createBot, memoryStore } from 'repartee';
import { gate, heard, mistakesIn, said, talk, yamlBot } from '../support/bots.mjs';

const MINUTE = 60_000;
const ann = { userId: 'ann' };

const BOT = `
classifiers: []
greeting: welcome
responses:
  - { name: welcome, say: Hello. }
  - { name: tea, commands: '^brew', say: On it., later: { after: 4m, run: ready } }
  - { name: ready, set: { cups: '{{ vars.cups | plus: 1 }}' }, say: 'Ready, {{ client.name | default: "you" }}.' }
  - { name: in, commands: '^in (?<wait>.+) say (?<what>.+)', later: { after: '{{ captures.wait }}', run: remind } }
  - { name: at, commands: '^at (?<time>.+)', later: { at: '{{ captures.time }}', run: remind } }
  - { name: remind, say: 'Remember {{ captures.what }}.' }
  - { name: spill, commands: '^spill', say: '{{ 1 | divided_by: 1 }}', action: act, later: { after: 1m, run: ready } }
  - { name: job, commands: '^job', action: act }
  - { name: person, commands: '^human', anywhere: true, say: One moment., handOff: true }
  - { name: book, commands: '^book', next: table }
  - { name: commandNotFound, say: Pardon? }
chains:
  table:
    slots:
      guests: { type: number, ask: How many? }
      pin: { ask: Your PIN?, secret: true }
    done: Booked.
`;

async function open({ yaml = '', act = () => {}, ...options } = {}) {
  const clock = { now: Date.parse('2026-03-04T10:00:00Z') };
  const bot = await yamlBot(yaml + BOT, { clock: () => clock.now, actions: { act }, ...options });
  onTestFinished(() => bot.close());
  const pushed = [];
  bot.on('push', (replies) => pushed.push(said({ replies })));
  const reach = (...texts) => vi.waitFor(() => expect(pushed).toEqual(texts), { timeout: 10_000 });
  return { bot, clock, pushed, reach };
}

const boom = () => {
  throw new Error('boom');
};

describe('timers', () => {
  test('run by the bot’s clock, in order, each with the client and captures of its turn', async () => {
    const { bot, clock, reach } = await open();
    const turn = await bot.listen('brew', { ...ann, name: 'Ann', socket: () => {} });
    expect(turn.later).toEqual([{ id: 't1', run: 'ready', at: '2026-03-04T10:04:00.000Z' }]);
    await talk(bot, ['in 1h say milk', 'in 90 say eggs'], ann);
    clock.now += 5 * MINUTE;
    await reach('Remember eggs.', 'Ready, Ann.');
    clock.now += 60 * MINUTE;
    await reach('Remember eggs.', 'Ready, Ann.', 'Remember milk.');
  });

  test.each([
    ['at 2026-03-05T08:00:00+01:00', '2026-03-05T07:00:00.000Z'],
    ['at 2026-03-05 09:00', '2026-03-05T14:00:00.000Z'],
    ['at tomorrow at 9am', '2026-03-05T14:00:00.000Z'],
    ['at 17:00', '2026-03-04T22:00:00.000Z'],
    ['at 2020-01-01T00:00:00Z', '2026-03-04T10:00:00.000Z'],
    ['in ten minutes say x', '2026-03-04T10:10:00.000Z'],
  ])('"%s" in New York is %s', async (message, at) => {
    const { bot } = await open();
    expect((await bot.listen(message, { timezone: 'America/New_York' })).later[0].at).toBe(at);
  });

  test.each(['at teatime', 'at 17:00 or so next year', 'in -5m say x', 'in 999999d say x'])(
    '"%s" fails',
    async (text) => {
      const { bot } = await open();
      await expect(bot.listen(text)).rejects.toMatchObject({ code: 'ERR_TEMPLATE', message: /bot.yaml:\d+.* must be/ });
    },
  );

  test('are not set by a turn that fails, and go with unschedule and reset', async () => {
    const { bot, clock, reach } = await open({ act: ({ schedule }) => boom(schedule('ready', { after: 1 })) });
    await expect(bot.listen('spill', ann)).rejects.toThrow('boom');
    const id = await bot.schedule('ready', { after: '1m' }, ann);
    expect([await bot.unschedule(id, ann), await bot.unschedule(id, ann)]).toEqual([true, false]);
    await bot.listen('brew', { userId: 'bo' });
    await bot.reset({ userId: 'bo' });
    await bot.schedule('welcome', { at: new Date(clock.now + 9 * MINUTE) }, ann);
    clock.now += 10 * MINUTE;
    await reach('Hello.');
  });

  test('outlast the session’s life, and the bot that set them', async () => {
    const clock = { now: 0 };
    const options = { store: memoryStore({ clock: () => clock.now }), clock: () => clock.now };
    const first = await open(options);
    await first.bot.schedule('ready', { after: '90d' }, ann);
    await first.bot.close();
    clock.now += 91 * 24 * 60 * MINUTE;
    await (await open(options)).reach('Ready, you.');
  });

  test('one that fails is reported, answered by onError, and not run again', async () => {
    const act = vi.fn(boom);
    const { bot, clock, reach } = await open({ yaml: 'onError: Sorry.', act });
    const errors = heard(bot, 'error');
    await bot.schedule('job', { after: '1m' }, ann);
    await bot.schedule('welcome', { after: '2m' }, ann);
    clock.now += 2 * MINUTE;
    await reach('Sorry.', 'Hello.');
    expect([act.mock.calls.length, errors.map(({ code }) => code)]).toEqual([1, ['ERR_HANDLER_FAILED']]);
  });

  test('work with a store of three methods', async () => {
    const map = new Map();
    const store = {
      get: async (k) => map.get(k),
      set: async (k, v) => map.set(k, v),
      delete: async (k) => map.delete(k),
    };
    const { bot, clock, reach } = await open({ store });
    await bot.listen('brew', ann);
    clock.now += 4 * MINUTE;
    await reach('Ready, you.');
    await bot.reset(ann);
    expect([...map.keys()]).toEqual([]);
  });

  test('keep a script alive only while somebody listens', () => {
    const run = (listen, after) => {
      const script = `const bot = require('repartee').createBot({ responses: [{ name: 'a', say: 'Up.' }] });
        ${listen}; bot.schedule('a', { after: '${after}' });`;
      return spawnSync(process.execPath, ['-e', script], { encoding: 'utf8', timeout: 20_000 });
    };
    expect(run("bot.on('push', ([{ text }]) => console.log(text))", '1s')).toMatchObject({
      status: 0,
      stdout: 'Up.\n',
    });
    expect(run('', '1h').status).toBe(0);
  });

  test('bad arguments and limits are refused', async () => {
    const { bot } = await open({ limits: { timers: 1 } });
    await expect(bot.schedule('redy', { after: '1m' })).rejects.toThrow('Did you mean "ready"?');
    for (const when of [undefined, {}, { after: '1m', at: 1 }, { after: 'soon' }, { after: -1 }, { at: new Date(NaN) }])
      await expect(bot.schedule('ready', when)).rejects.toMatchObject({ code: 'ERR_ARGUMENT' });
    await bot.listen('brew');
    await expect(bot.listen('brew')).rejects.toMatchObject({ code: 'ERR_TOO_MANY' });
  });
});

describe('push', () => {
  test('sends text as it is, and leaves initState to the first turn', async () => {
    const { bot, pushed } = await open({ initState: () => ({ cups: 5 }) });
    await bot.push(['{{ a }}', { text: 'b' }], ann);
    expect(pushed).toEqual(['{{ a }} | b']);
    expect((await bot.trigger('ready', ann)).vars).toEqual({ cups: '6' });
    expect((await bot.trigger('ready', ann)).vars).toEqual({ cups: '7' });
    await expect(bot.push({}, ann)).rejects.toMatchObject({ code: 'ERR_ARGUMENT' });
  });

  test('offers its payload buttons', async () => {
    const { bot } = await open();
    expect(said(await bot.listen('/welcome', ann))).toBe('Pardon?');
    await bot.push({ text: 'Well?', buttons: [{ title: 'Again', value: '/welcome' }] }, ann);
    expect(said(await bot.listen('/welcome', ann))).toBe('Hello.');
  });

  test('from an action comes after its turn, also when the action awaits it', async () => {
    const job = gate();
    const act = async ({ say, push, client }) => {
      say('Starting.');
      await push('Queued.');
      await bot.push('Also.', { userId: client.userId });
      void job.opened.then(() => push('Done.'));
    };
    const { bot, reach } = await open({ act });
    expect(said(await bot.listen('job', ann))).toBe('Starting.');
    job.open();
    await reach('Queued.', 'Also.', 'Done.');
  });

  test('that comes after the bot has closed is an error event, and no rejection', async () => {
    let late;
    const { bot } = await open({ act: ({ push }) => void (late = push) });
    const errors = heard(bot, 'error');
    await bot.listen('job', ann);
    await bot.close();
    await late('Done.');
    expect(errors).toMatchObject([{ code: 'ERR_CLOSED' }]);
  });

  test('is refused when too many wait, unless a listener has had them', async () => {
    const bot = createBot({ responses: [{ say: 'x' }], limits: { waitingReplies: 2 } });
    onTestFinished(() => bot.close());
    await bot.push('1');
    await bot.push('2');
    await expect(bot.push('3')).rejects.toMatchObject({ code: 'ERR_TOO_MANY' });
    const pushes = heard(bot, 'push');
    await bot.push('3');
    await expect(bot.push('x'.repeat(262_144))).rejects.toMatchObject({ code: 'ERR_TOO_MANY' });
    expect(pushes).toEqual([[{ text: '3' }]]);
  });
});

describe('hand-off', () => {
  test('silences the bot, ends the form, and gives messages to the event until it is handed back', async () => {
    const { bot } = await open();
    const messages = [];
    bot.on('handOff', (_turn, { message }) => messages.push(message));
    const backs = heard(bot, 'handBack');
    expect(await talk(bot, ['book', 'human', 'brew'], ann)).toEqual(['How many?', 'One moment.', '']);
    expect(await bot.greet(ann)).toMatchObject({ replies: [], via: 'handOff', handedOff: true });
    expect(said(await bot.listen('brew', { userId: 'bo' }))).toBe('On it.');
    expect([await bot.handBack(ann), await bot.handBack(ann)]).toEqual([true, false]);
    expect(said(await bot.listen('4', ann))).toBe('Pardon?');
    expect([messages, backs.length]).toEqual([['human', 'brew'], 1]);
  });

  test('ends with a notice when nobody answers, however often the user writes; timers wait for that', async () => {
    const { bot, clock, reach } = await open();
    await talk(bot, ['brew', 'human'], ann);
    clock.now += 9 * MINUTE;
    expect(said(await bot.listen('hello?', ann))).toBe('');
    clock.now += MINUTE;
    await reach(expect.stringContaining('nobody is free'), 'Ready, you.');
  });

  test('a staff answer stops the wait, and the user’s next message starts it again', async () => {
    const { bot, clock } = await open();
    await bot.listen('human', ann);
    await bot.push('Hi, how can I help?', ann);
    clock.now += 30 * MINUTE;
    expect((await bot.listen('my parcel', ann)).via).toBe('handOff');
    clock.now += 10 * MINUTE;
    expect(said(await bot.listen('what', ann))).toMatch(/nobody is free.* \| Pardon\?$/);
  });

  test.each([
    ['a message that failed', () => Promise.reject(new Error('down')), 'Sorry.'],
    ['what an action pushed', ({ push }) => push('Half way.'), 'Half way.'],
  ])('shows the staff %s', async (_, act, answer) => {
    const { bot } = await open({ yaml: 'onError: Sorry.', act });
    bot.on('error', () => {});
    await talk(bot, ['job', 'human'], ann);
    const { lines } = await bot.outreach.conversation('user:ann');
    expect(lines.map(({ text }) => text)).toEqual(['job', answer, 'human', 'One moment.']);
  });

  test('keeps no secret for the staff from a turn that failed', async () => {
    const act = () => Promise.reject(new Error('down'));
    const slots = { pin: { ask: 'PIN?', secret: true, validate: 'act' } };
    const responses = [
      { commands: 'login', next: 'login' },
      { commands: 'human', handOff: true },
    ];
    const bot = createBot({ onError: 'Sorry.', responses, chains: { login: { slots } } }, { actions: { act } });
    onTestFinished(() => bot.close());
    bot.on('error', () => {});
    await bot.listen('login', ann);
    expect(await bot.listen('98765', ann)).toMatchObject({ via: 'error', secret: true });
    const { lines } = await bot.outreach.conversation('user:ann');
    expect(lines.map(({ text }) => text)).toEqual(['login', 'PIN?', '[secret]', 'Sorry.']);
  });

  test('keeps no secret for the staff', async () => {
    const { bot } = await open();
    await bot.listen('book', ann);
    expect((await bot.listen('4', ann)).secret).toBe(true);
    await talk(bot, ['98765', 'human'], ann);
    const { lines } = await bot.outreach.conversation('user:ann');
    expect(lines.flatMap(({ from, text }) => (from === 'user' ? text : []))).toEqual([
      'book',
      '4',
      '[secret]',
      'human',
    ]);
  });
});

test('a chat that opens is greeted, or in mid-form asked again', async () => {
  const { bot } = await open();
  expect(said(await bot.greet(ann))).toBe('Hello.');
  await bot.listen('book', ann);
  expect(await bot.greet(ann)).toMatchObject({ replies: [{ text: 'How many?' }], chain: 'table' });
  expect((await createBot({ responses: [{ say: 'x' }] }).greet()).replies).toEqual([]);
});

describe('onError', () => {
  test('answers a failed action, saves nothing, and still emits the error', async () => {
    const { bot } = await open({
      yaml: "onError: 'Sorry, {{ vars.cups }}.'",
      act: ({ vars }) => boom((vars.cups = 9)),
    });
    const errors = heard(bot, 'error');
    await bot.trigger('ready', ann);
    const turn = await bot.listen('job', ann);
    expect(turn).toMatchObject({ replies: [{ text: 'Sorry, 1.' }], via: 'error', vars: { cups: '1' } });
    expect(errors).toMatchObject([{ code: 'ERR_HANDLER_FAILED' }]);
    expect((await bot.trigger('ready', ann)).vars.cups).toBe('2');
  });

  test('leaves the store’s failures, the caller’s mistakes and its own failure to reject', async () => {
    const down = await open({ yaml: 'onError: Sorry.', store: { get() {}, set: boom, delete() {} } });
    await expect(down.bot.listen('book')).rejects.toMatchObject({ code: 'ERR_STORE' });
    await expect(down.bot.trigger('nope')).rejects.toMatchObject({ code: 'ERR_UNKNOWN_RESPONSE' });
    const twice = await open({ yaml: 'onError: { action: act }', act: boom });
    await expect(twice.bot.listen('job')).rejects.toThrow('The action of "job" threw');
  });
});

test('mistakes are located', async () => {
  const yaml = `greeting: welcom
onError: { say: Sorry., next: end }
responses:
  - { name: welcome, later: { after: 4, run: welcome } }
  - { name: b, later: [{ run: b }, { after: 1m }, { at: '9:00', run: nope }] }
  - { name: c, handOff: { wait: soon }, next: stay }
`;
  expect(await mistakesIn(yaml)).toEqual([
    '1:11 no response "welcom". Did you mean "welcome"?',
    '2:31 a failed turn saves nothing. Remove "next".',
    expect.stringMatching(/^4:38 .*must be a length of time/),
    '5:24 "later" needs one of "after" and "at".',
    '5:36 "later" needs "run", the name of a response.',
    expect.stringMatching(/^5:70 no response "nope"/),
    expect.stringMatching(/^6:33 .*must be a length of time/),
    '6:47 a hand-off ends every chain. Remove "next".',
  ]);
});
