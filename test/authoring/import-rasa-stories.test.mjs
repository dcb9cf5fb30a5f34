import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { loadBot } from 'repartee';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { runCli } from '../support/cli.mjs';
import { tempFolder } from '../support/files.mjs';

const EXAMPLES = {
  greet: ['hello', 'hello there', 'good morning'],
  thanks: ['thanks', 'many thanks', 'thanks a lot'],
  affirm: ['yes', 'yes indeed', 'yep'],
  deny: ['no', 'nope', 'nope never'],
  bike: ['rent a bike', 'rent one bike', 'bike rental'],
  repair: ['repair a tyre', 'tyre repair', 'repair my chain'],
  why: ['why', 'why do you ask', 'why is that needed'],
  stop: ['stop', 'stop this', 'stop everything'],
  'faq/hours': ['opening hours', 'what are your opening hours', 'hours today'],
  'faq/place': ['shop address', 'what is the address', 'address of the shop'],
  out_of_scope: ['sing a song', 'sing opera', 'a song about opera'],
};
const nlu = JSON.stringify({
  nlu: Object.entries(EXAMPLES).map(([intent, texts]) => ({
    intent,
    examples: texts.map((text) => `- ${text}\n`).join(''),
  })),
});

/** "greet utter_hi {…}": a word is an intent if it has examples, and else an action. */
const stepsOf = (steps) =>
  steps.flatMap((step) =>
    typeof step === 'string'
      ? step
          .split(' ')
          .map((name) => (name in EXAMPLES || /^(faq|nlu_fallback)$/.test(name) ? { intent: name } : { action: name }))
      : step,
  );
const story = (...steps) => ({ story: JSON.stringify(steps[0]), steps: stepsOf(steps) });
const rule = (keys, ...steps) => ({ rule: 'a rule', ...keys, steps: stepsOf(steps) });
const slot = (values) => ({ slot_was_set: [values] });
const loop = (name) => ({ active_loop: name });

/** Each response says its own name. */
async function imported({ rules = [], stories = [], tests, domain = {}, files = {}, actions = {} }) {
  const names = JSON.stringify([rules, stories, domain.more]).match(/utter_[\w/]+/g);
  const responses = Object.fromEntries(
    [...names, 'utter_default']
      .filter((name) => name !== 'utter_faq')
      .map((name) => [name, [{ text: name.slice(6).replaceAll('_', ' ') }]]),
  );
  const cwd = tempFolder({
    'domain.yml': JSON.stringify({ ...domain, more: undefined, responses }),
    'data/nlu.yml': nlu,
    'data/flows.yml': JSON.stringify({ rules, stories }),
    ...(tests && { 'tests/test_stories.yml': JSON.stringify({ stories: tests }) }),
    ...files,
  });
  const { status, stdout, stderr } = runCli(['import', '.', '-o', 'bot.yaml', '--json'], { cwd });
  expect(status, stderr).toBe(0);
  const result = JSON.parse(stdout);
  const stubs = result.module ? await import(pathToFileURL(path.join(cwd, 'bot.actions.mjs')).href) : {};
  const bot = await loadBot(path.join(cwd, 'bot.yaml'), { actions: { ...stubs, ...actions } });
  let users = 0;
  const talk = async (...messages) => {
    const user = { userId: `user-${users++}` };
    const said = [];
    for (const message of messages)
      said.push((await bot.listen(message, user)).replies.map(({ text }) => text).join(', '));
    return said;
  };
  const gaps = result.notes.filter(({ kind }) => kind === 'dialogue').map(({ message }) => message);
  return { ...result, gaps, cwd, bot, stubs, talk, chains: Object.keys(parse(result.yaml).chains ?? {}) };
}

test('a yes or no answers only its question, and what stories merely string together answers anywhere', async () => {
  const { talk, chains, gaps } = await imported({
    rules: [rule({}, 'faq utter_faq'), rule({}, 'out_of_scope utter_cannot')],
    stories: [
      story('greet utter_hi bike utter_ask_helmet', { checkpoint: 'helmet' }),
      story({ checkpoint: 'helmet' }, 'affirm utter_packed thanks utter_welcome'),
      story({ checkpoint: 'helmet' }, 'deny utter_ask_sure deny utter_ask_helmet', { checkpoint: 'helmet' }),
      story({ or: [{ intent: 'bike' }, { intent: 'repair' }] }, 'utter_ask_helmet', { checkpoint: 'helmet' }),
      story('faq utter_faq', { user: 'and on Sundays' }, { bot: 'Shut {{ then }}.' }),
      story('out_of_scope utter_joke'),
      story({ checkpoint: 'lost' }, 'stop utter_never'),
    ],
    domain: { more: 'utter_faq/hours utter_faq/place' },
  });
  expect(await talk('nope', 'thanks', 'sing a song')).toEqual(['default', 'welcome', 'cannot']);
  expect(await talk('rent a bike', 'nope', 'nope', 'yes', 'yes')).toEqual([
    'ask helmet',
    'ask sure',
    'ask helmet',
    'packed',
    'default',
  ]);
  expect(await talk('tyre repair', 'shop address', 'yes')).toEqual(['ask helmet', 'faq/place', 'default']);
  expect(await talk('opening hours', 'and on Sundays')).toEqual(['faq/hours', 'Shut {{ then }}.']);
  expect(chains.sort()).toEqual(['after_ask_helmet', 'after_ask_sure', 'after_faq']);
  expect(gaps).toEqual([
    expect.stringMatching(/"out_of_scope" here is left out/),
    expect.stringMatching(/no story leads to this checkpoint/),
  ]);
});

test('slots choose between branches, and a stub takes none of them', async () => {
  const project = {
    rules: [
      rule({ conversation_start: true }, 'greet utter_first'),
      rule({}, 'greet utter_hi'),
      rule({ condition: [slot({ free: true })] }, 'thanks utter_enjoy'),
      rule({ wait_for_user_input: false }, 'repair utter_sorry'),
      rule({}, 'utter_sorry utter_come_by'),
      rule({}, 'stop action_restart'),
    ],
    stories: [
      story('bike utter_wait look-up', slot({ free: true }), slot({ note: 'x' }), 'utter_ask_take affirm utter_yours'),
      story('bike utter_wait look-up', slot({ free: false }), 'utter_none'),
    ],
    domain: { slots: { free: { type: 'bool' }, note: { type: 'any' } }, actions: ['look-up'] },
    files: {
      'actions/actions.py': 'import x\n\nclass LookUp(Action):\n    def name(self):\n        return "look-up"\n',
    },
  };
  const stubbed = await imported(project);
  expect(await stubbed.talk('rent a bike', 'yes', 'thanks')).toEqual(['wait', 'default', 'default']);
  expect(await stubbed.talk('hello', 'hello', 'tyre repair')).toEqual(['first', 'hi', 'sorry, come by']);
  expect(stubbed.stubs['look-up'].todo).toContain('look-up');
  expect(stubbed.module).toMatch(/actions\/actions\.py:3\.\n.*after bike\.\n.*vars\.free, vars\.note/);

  const { talk } = await imported({
    ...project,
    actions: { 'look-up': ({ vars, bot }) => void (vars.free = bot.message === 'rent a bike') },
  });
  expect(await talk('rent a bike', 'yes', 'thanks', 'stop', 'thanks')).toEqual([
    'wait, ask take',
    'yours',
    'enjoy',
    '',
    'default',
  ]);
  expect(await talk('bike rental', 'yes')).toEqual(['wait, none', 'default']);
});

test('an action that one story shows failing may fail in any', async () => {
  const { talk, gaps } = await imported({
    stories: [
      story('bike check', slot({ open: true }), 'utter_come_in'),
      story('repair check', slot({ open: false }), 'utter_ask_call affirm utter_calling'),
    ],
    domain: { slots: { open: { type: 'bool' } }, actions: ['check'] },
    actions: { check: ({ vars, bot }) => void (vars.open = /rental|tyre repair/.test(bot.message)) },
  });
  expect(await talk('bike rental', 'rent a bike', 'yes', 'tyre repair')).toEqual([
    'come in',
    'ask call',
    'calling',
    'come in',
  ]);
  expect(gaps).toEqual([]);
});

test('a bare value answers only its prompt, also one with no question mark', async () => {
  const examples = '- on [Monday](day)\n- on [Friday](day)\n- [Sunday](day)\n';
  const { talk } = await imported({
    stories: [story('bike utter_day_please', { intent: 'day', entities: ['day'] }, 'utter_booked')],
    files: { 'data/day.yml': JSON.stringify({ nlu: [{ intent: 'day', examples }] }) },
  });
  expect(await talk('on Monday', 'rent a bike', 'on Monday')).toEqual(['default', 'day please', 'booked']);
});

const number = { type: 'float', influence_conversation: false, mappings: [{ type: 'from_entity', entity: 'number' }] };
const FORMS = {
  rules: [
    rule({}, 'bike bike_form', loop('bike_form')),
    rule({}, 'repair repair_form', loop('repair_form')),
    rule({}, 'faq utter_faq'),
    rule({ condition: [loop('bike_form')] }, 'bike_form', loop(null), 'action_book utter_ask_more'),
    rule({ condition: [loop('repair_form')] }, 'repair_form', loop(null), 'utter_fixed'),
    rule({ condition: [loop('repair_form')] }, 'stop action_deactivate_loop', loop(null), 'utter_stopped'),
  ],
  stories: [
    story(
      'bike bike_form',
      loop('bike_form'),
      'stop utter_ask_go_on affirm bike_form',
      loop(null),
      'action_book utter_ask_more affirm repair_form',
    ),
    story(
      'bike bike_form',
      loop('bike_form'),
      'stop utter_ask_go_on deny action_deactivate_loop',
      loop(null),
      'utter_stopped',
    ),
  ],
  domain: {
    slots: { days: number, riders: number, tyres: number },
    forms: { bike_form: { required_slots: ['days', 'riders'] }, repair_form: { required_slots: ['tyres'] } },
    more: 'utter_ask_days utter_ask_riders utter_ask_tyres utter_faq/hours utter_faq/place utter_bike',
  },
};

test('a form opens, is interrupted, stopped or left for another, and goes on to what follows it', async () => {
  const { talk } = await imported(FORMS);
  expect(await talk('rent a bike', '3', 'opening hours', 'stop', 'yes', '2', 'yes', '1')).toEqual([
    'ask days',
    'ask riders',
    'faq/hours, ask riders',
    'ask go on',
    'ask riders',
    'ask more',
    'ask tyres',
    'fixed',
  ]);
  expect(await talk('rent a bike', 'stop', 'nope', '3')).toEqual(['ask days', 'ask go on', 'stopped', 'default']);
  expect(await talk('rent a bike', 'tyre repair', 'stop', 'stop')).toEqual([
    'ask days',
    'ask tyres',
    'stopped',
    'default',
  ]);
});

test('a rule on requested_slot holds only at that question, and one for no question is listed', async () => {
  const at = (name) => ({ condition: [loop('bike_form'), slot({ requested_slot: name })] });
  const slots = ['days', 'riders', 'locks', 'tyres'];
  const { talk, gaps } = await imported({
    rules: [
      ...FORMS.rules,
      rule({}, 'why utter_because'),
      rule(at('riders'), 'why utter_for_helmets bike_form', loop('bike_form')),
      rule(at('colour'), 'why utter_for_paint bike_form', loop('bike_form')),
      rule({ condition: [slot({ requested_slot: 'tyres' })] }, 'thanks utter_nearly'),
    ],
    domain: {
      slots: Object.fromEntries(slots.map((name) => [name, number])),
      forms: { ...FORMS.domain.forms, bike_form: { required_slots: slots } },
      more: `${FORMS.domain.more} utter_ask_locks`,
    },
  });
  const said = await talk('thanks', 'rent a bike', 'why', '3', 'why', '2', 'why', '1', 'why', 'thanks');
  expect(said.filter((text) => !text.startsWith('ask'))).toEqual([
    'default',
    'because, ask days',
    'for helmets, ask riders',
    'because, ask locks',
    'because, ask tyres',
    'nearly, ask tyres',
  ]);
  expect(gaps).toEqual([expect.stringContaining('"why" when a form asks for "colour"')]);
});

test('a question that follows giving up a form is listed, as its answers cannot be heard', async () => {
  const stop = ['bike bike_form', loop('bike_form'), 'stop utter_ask_go_on deny action_deactivate_loop', loop(null)];
  const { gaps } = await imported({ ...FORMS, stories: [story(...stop, 'utter_ask_call affirm utter_calling')] });
  expect(gaps).toEqual([expect.stringContaining('the answers to "utter_ask_call" are not heard')]);
});

test('a form that stories share ends, and is confirmed, as the one that opened it is', async () => {
  const fill = ['days_form', loop('days_form'), loop(null)];
  const { talk, gaps, notes } = await imported({
    rules: [rule({}, 'greet days_form', loop('days_form'))],
    stories: [
      story('why', ...fill, 'utter_because'),
      story('bike', ...fill, 'utter_ask_sure affirm utter_rented'),
      story('repair', ...fill, 'utter_ask_sure affirm utter_booked'),
    ],
    domain: { slots: { days: number }, forms: { days_form: { required_slots: ['days'] } }, more: 'utter_ask_days' },
  });
  expect(await talk('why', '1')).toEqual(['ask days', 'because']);
  const said = await talk('tyre repair', '2', 'yes', 'rent a bike', '3', 'yes');
  expect(said).toEqual(['ask days', 'ask sure', 'booked', 'ask days', 'ask sure', 'rented']);
  expect(gaps).toEqual([]);
  expect(notes.filter(({ kind }) => kind === 'form')).toMatchObject([
    { message: expect.stringContaining('when "greet" opens it') },
  ]);
});

test('a rule submits a form without running it once more', async () => {
  const submit = rule({ condition: [loop('repair_form')] }, loop(null), 'utter_fixed');
  const { talk } = await imported({ domain: FORMS.domain, rules: [FORMS.rules[1], submit] });
  expect(await talk('tyre repair', '1')).toEqual(['ask tyres', 'fixed']);
});

test("a categorical slot picks its branch in any case, and a test story gets its branch's values", async () => {
  const kind = { type: 'categorical', values: ['Road', 'cargo'], mappings: [{ type: 'from_entity', entity: 'kind' }] };
  const truth = (intent, value) => ({ type: 'from_intent', intent, value, conditions: [{ active_loop: 'paid_form' }] });
  const paid = (value) => ['repair paid_form', loop('paid_form'), slot({ paid: value }), loop(null)];
  const stories = [
    story({ intent: 'price', entities: [{ kind: 'road' }] }, 'utter_ten'),
    story({ intent: 'price', entities: [{ kind: 'cargo' }] }, 'utter_thirty'),
    story(...paid(true), 'utter_collect'),
    story(...paid(false), 'utter_pay_first'),
  ];
  const examples = '- price of a [road](kind) model\n- price of a [cargo](kind) model\n- [road](kind) price\n';
  const { talk, cwd } = await imported({
    stories,
    tests: stories,
    domain: {
      slots: { kind, paid: { type: 'bool', mappings: [truth('affirm', true), truth('deny', false)] } },
      forms: { paid_form: { required_slots: ['paid'] } },
      more: 'utter_ask_paid',
    },
    files: { 'data/price.yml': JSON.stringify({ nlu: [{ intent: 'price', examples }] }) },
  });
  expect(await talk('price of a CARGO model', 'price of a Road model')).toEqual(['thirty', 'ten']);
  expect(runCli(['test', 'bot.test.yaml'], { cwd }).stdout).toContain('4 passed, 0 failed');
});

test('test stories pass on the imported bot, and fail on one that skips an action or says another thing', async () => {
  const { cwd, yaml } = await imported({
    ...FORMS,
    tests: [
      story(
        { intent: 'bike', user: 'rent a bike now' },
        'bike_form',
        loop('bike_form'),
        'faq utter_faq bike_form',
        loop(null),
        'action_book utter_ask_more',
      ),
      story('repair repair_form', loop('repair_form'), loop(null), 'utter_fixed nlu_fallback utter_default'),
    ],
  });
  expect(yaml).not.toContain('rent a bike now');
  const run = () => runCli(['test', 'bot.test.yaml'], { cwd }).stdout;
  expect(run()).toContain('2 passed, 0 failed');
  const file = path.join(cwd, 'bot.yaml');
  writeFileSync(
    file,
    readFileSync(file, 'utf8')
      .replace('action: action_book', 'steps: [{ when: false, action: action_book }]')
      .replace(/\bfixed\b/, 'broken'),
  );
  expect(run()).toContain('0 passed, 2 failed');
});

test.each(['categorical', 'rasa.shared.core.slots.CategoricalSlot'])(
  'a story for `__other__` answers no value that a slot of the type %s lists',
  async (type) => {
    let tier;
    const { talk } = await imported({
      stories: [
        story('bike action_look_up', slot({ tier: 'gold' }), 'utter_free'),
        story('bike action_look_up', slot({ tier: '__other__' }), 'utter_join'),
        story(slot({ tier: '__other__' }), 'repair utter_members_only'),
        story(slot({ tier: 'gold' }), 'repair utter_at_once'),
      ],
      domain: { slots: { tier: { type, values: ['gold', 'silver', 'bronze', '__other__'] } } },
      actions: { action_look_up: ({ vars }) => void (vars.tier = tier) },
    });
    const answers = {
      gold: ['free', 'at once'],
      tin: ['join', 'members only'],
      silver: ['', 'default'],
      bronze: ['', 'default'],
    };
    for (tier in answers) expect(await talk('rent a bike', 'tyre repair'), tier).toEqual(answers[tier]);
  },
);

test('untidy test stories are read as they were meant, or listed', async () => {
  const { cwd, notes, counts } = await imported({
    stories: [story('bike utter_ask_helmet affirm utter_packed')],
    tests: [
      story({ user: 'bike rental' }, 'bike utter_ask_helmet', { user: 'yep' }, 'affirm utter_packed'),
      story({ user: 'hello', intent: 'greet' }, 'utter_long_gone'),
    ],
    files: { 'tests/test_more.yml': JSON.stringify([story('bike utter_ask_helmet')]) },
  });
  expect(counts['test stories']).toEqual({ carried: 1, of: 2 });
  expect(runCli(['test', 'bot.test.yaml'], { cwd }).stdout).toContain('1 passed, 0 failed');
  const messageOf = (kind) => notes.find((note) => note.kind === kind)?.message;
  expect(messageOf('test')).toContain('"utter_long_gone" is in no domain file');
  expect(messageOf('unreadable')).toContain('Put "stories:" on a line above it');
});
