import path from 'node:path';
import { loadBot } from 'repartee';
import { expect, test } from 'vitest';
import { runCli } from '../support/cli.mjs';
import { tempFolder } from '../support/files.mjs';

/** Imports a project, and gives a way to start conversations with it. */
async function imported(files) {
  const cwd = tempFolder(files);
  const { status, stdout, stderr } = runCli(['import', '.', '-o', 'bot.yaml', '--json'], { cwd });
  expect(status, stderr).toBe(0);
  const bot = await loadBot(path.join(cwd, 'bot.yaml'));
  let users = 0;
  const talk = async (messages, client = {}) => {
    const userId = `user-${users++}`;
    let turn;
    for (const message of messages) turn = await bot.listen(message, { userId, ...client });
    return turn.replies;
  };
  const last = async (...messages) => (await talk(messages)).map(({ text }) => text).join(' ');
  return { talk, last, report: stdout + stderr };
}

const rule = (intent, action) => `- { rule: ${intent}, steps: [{ intent: ${intent} }, { action: ${action} }] }\n`;
const formRules = (intent, form) => `rules:
- { rule: open, steps: [{ intent: ${intent} }, { action: ${form} }, { active_loop: ${form} }] }
- rule: submit
  condition: [{ active_loop: ${form} }]
  steps: [{ action: ${form} }, { active_loop: null }, { action: utter_done }]
`;
const COMMON = `nlu:
- intent: greet
  examples: "- hello\\n- good morning\\n- hi there"
- intent: affirm
  examples: "- yes\\n- sure\\n- righto"
- intent: deny
  examples: "- no\\n- nope\\n- no thanks"
`;
const city = (name, role) => `[${name}]{"entity": "city", "role": "${role}"}`;

const FLIGHTS = {
  'data/nlu.yml': `${COMMON}- intent: fly
  examples: |
    - book a flight
    - i want to fly
    - fly to ${city('Oslo', 'to')} from ${city('Paris', 'from')}
    - fly from ${city('Oslo', 'from')} to ${city('Rome', 'to')}
    - a flight to ${city('Paris', 'to')}
    - book a flight from ${city('Rome', 'from')}
    - i want to fly to ${city('Lima', 'to')} from ${city('Bern', 'from')}
- intent: inform
  examples: |
    - [Oslo](city)
    - [NYC](city:New York)
    - from ${city('Bern', 'from')}
    - to ${city('Lima', 'to')}
- lookup: city
  examples: "- data/cities.txt"
- synonym: Vienna
  examples: "- Wien"
- regex: code
  examples: |
    - (?i)(?P<value>[a-z]{2})\\d{3}
    - \\A\\d{5}\\Z
`,
  'data/cities.txt': 'Vienna\nMalaga\n',
  'data/rules.yml': formRules('fly', 'trip'),
  'domain.yml': `version: "3.1"
slots:
  origin: { type: text, mappings: [{ type: from_entity, entity: city, role: from }] }
  goal: { type: text, mappings: [{ type: from_entity, entity: city, role: to }] }
  seat-count: { type: float, min_value: 1, max_value: 6, mappings: [{ type: from_entity, entity: number }] }
  cabin: { type: categorical, values: [economy, first], mappings: [{ type: from_entity, entity: class }] }
  fare: { type: any, mappings: [{ type: custom }] }
  booking_code: { type: text, mappings: [{ type: from_entity, entity: code }] }
  bags:
    type: text
    mappings:
    - { type: from_intent, intent: affirm, value: some, conditions: [{ active_loop: trip, requested_slot: bags }] }
    - { type: from_intent, intent: deny, value: few, conditions: [{ active_loop: trip, requested_slot: bags }] }
forms:
  trip: { required_slots: [origin, goal, seat-count, cabin, fare, booking_code, bags] }
actions: [validate_trip]
responses:
  utter_ask_origin: [{ text: Whence? }]
  utter_ask_trip_origin: [{ text: From where? }]
  utter_ask_goal: [{ text: "From {origin} to where?" }]
  utter_ask_seat-count: [{ text: "Seats from {origin} to {goal}?" }]
  utter_ask_cabin:
  - text: Cabin?
    buttons: [{ title: Up front, payload: '/choose{{"class": "first"}}' }]
  utter_ask_bags:
  - text: Bags?
    buttons: [{ title: Travel light, payload: /deny }, { title: Load up, payload: /affirm }]
  utter_done: [{ text: "{seat-count} {cabin} {booking_code} {bags}" }]
`,
};

test('a Rasa 3 form asks in order, keeps roles apart, and holds the values that Rasa would', async () => {
  const { last, report } = await imported(FLIGHTS);
  expect(await last('book a flight')).toBe('From where?');
  expect(await last('fly to Oslo from Rome')).toBe('Seats from Rome to Oslo?');
  expect(await last('book a flight', 'nyc', 'wien')).toBe('Seats from New York to Vienna?');
  expect(await last('book a flight', 'Kuala Lumpur', 'to Malawa')).toBe('Seats from Kuala Lumpur to Malawa?');
  expect(await last('book a flight', 'The Hague', 'to the hague')).toBe('Seats from The Hague to the hague?');
  expect(await last('fly to tokyo from madrid')).toBe('Seats from madrid to tokyo?');
  expect(await last('fly from kuala lumpur to Oslo')).toMatch(/^From where|from kuala lumpur to/);
  for (const answer of ['hello', 'yes', "I don't know", 'not sure', 'no idea']) {
    expect(await last('book a flight', answer), answer).toMatch(/From where\?$/);
  }
  const start = ['fly to Oslo from Rome', 'nine', 'two'];
  expect(await last(...start, 'cargo')).toBe('Cabin?');
  expect(await last(...start, 'Up front', '123456')).toBe('Booking code?');
  expect(await last(...start, 'Up front', 'it is AB123', 'Travel light')).toBe('2 first AB123 few');
  expect(await last(...start, 'economy', '12345', 'righto')).toBe('2 economy 12345 some');
  expect(report).toMatch(/fare.* is not asked/);
});

test.each([
  ['under the form', (slots) => slots],
  ['under required_slots', (slots) => `{ ignored_intents: [greet], required_slots: ${slots} }`],
])('a Rasa 2 form has its mappings %s', async (_, wrap) => {
  const slots = `{
    kind: [{ type: from_trigger_intent, intent: order, value: takeaway }, { type: from_text }],
    toppings: [{ type: from_entity, entity: topping }],
    price: [{ type: from_entity, entity: amount-of-money }],
    wish: [{ type: from_intent, intent: deny, value: nothing }, { type: from_text, not_intent: greet }] }`;
  const { last } = await imported({
    'data/nlu.yml': `${COMMON}- intent: order
  examples:
  - text: a pizza please
    metadata: { mood: calm }
  - text: 'a pizza with [ham][{"entity": "topping"}, {"entity": "meat"}]'
  - text: a pizza with [olives](topping)
`,
    'data/rules.yml': formRules('order', 'pizza'),
    'domain.yml': `slots: { toppings: { type: list } }
forms:
  pizza: ${wrap(slots)}
responses:
  utter_ask_wish: [{ text: A wish? }]
  utter_done: [{ text: "{kind}: {toppings}, {price}, {wish}" }]
`,
  });
  const start = ['a pizza please', 'ham and olives', '$12'];
  expect(await last(...start, 'good morning')).toMatch(/A wish\?$/);
  expect(await last(...start, 'no thanks')).toBe('takeaway: ham, olives, 12, nothing');
  expect(await last(...start, 'no salt on it')).toBe('takeaway: ham, olives, 12, no salt on it');
});

test('responses keep their conditions, channels, links and payloads, and none is read as Liquid', async () => {
  const { talk, last, report } = await imported({
    'data/nlu.yml': `${COMMON}- intent: join
  examples: |
    - i am on the [gold](tier) plan
    - i am on the [top](tier:gold) plan
    - i am on the [free](tier) plan
    - i am on a plan
- intent: offer
  examples: "- any offers\\n- show me offers"
`,
    'data/rules.yml': `rules:\n${rule('greet', 'utter_hi')}${rule('join', 'utter_tier')}${rule('offer', 'utter_offer')}`,
    'domain.yml': `slots:
  tier: { type: text }
  shop name: { type: text, initial_value: 'Say "{% hi %}"' }
  known: { type: bool, initial_value: false }
responses:
  utter_tier: [{ text: "Plan: {tier}" }]
  utter_hi:
  - text: "{shop name} {{{{ 1 }}}} {% if %} 2*3*4 a_b_c"
  - { text: Hi Slack, channel: slack }
  - { text: Hi there, channel: facebook }
  - { text: Hi Gold, condition: [{ type: slot, name: tier, value: Gold }, { type: slot, name: known, value: False }] }
  utter_offer:
  - text: "**Half** off: [see](https://shop.example/{tier})"
    condition: [{ type: slot, name: tier, value: gold }]
    image: https://shop.example/a.png
    buttons: [{ title: Again, payload: '/join{{"tier": "{tier}"}}' }, { title: Site, url: 'https://shop.example' }]
  - text: None.
    condition: [{ type: slot, name: tier, value: null }]
    quick_replies: [{ title: Upgrade, payload: '/join{"tier": "gold"}' }]
    custom: { kind: card }
`,
  });
  expect(await last('hello')).toBe('Say "{% hi %}" {{ 1 }} {% if %} 2*3*4 a_b_c');
  expect(await talk(['hello'], { platform: 'slack' })).toEqual([{ text: 'Hi Slack' }]);
  expect(await last('i am on the top plan', 'i am on a plan')).toBe('Plan: gold');
  expect(await last('i am on the GOLD plan', 'hello')).toBe('Hi Gold');
  expect(await last('any offers')).toBe('None.');
  expect(await talk(['any offers', 'Upgrade', 'any offers'])).toMatchObject([
    {
      markdown: '**Half** off: [see](https://shop.example/gold)',
      image: { url: 'https://shop.example/a.png' },
      buttons: [{ title: 'Again' }, { title: 'Site', url: 'https://shop.example' }],
    },
  ]);
  expect(await last('any offers', 'Upgrade', 'any offers', 'Again')).toBe('Plan: gold');
  expect(report).toMatch(/facebook/);
  expect(report).toMatch(/custom/);
});

const learned = (slot, entity = slot) =>
  `${slot}: { type: text, mappings: [{ type: from_entity, entity: ${entity} }] }`;

test('a learned entity takes the type of its values, and what may be missing is listed', async () => {
  const { last, report } = await imported({
    'data/nlu.yml': `${COMMON}- intent: visit
  examples: "- arrange a visit\\n- i need a visit"
- intent: inform
  examples: |
    - i am [Kim](name)
    - [Ana Ruiz](name)
    - call [2025550143](mobile)
    - on [4 May](day)
    - [friday](day)
    - the code is [7315](number)
`,
    'data/rules.yml': formRules('visit', 'visit_form'),
    'domain.yml': `slots:
  ${[learned('name'), learned('mobile'), learned('day'), learned('door', 'number'), learned('floor')].join('\n  ')}
  town: { type: text, initial_value: Bern, mappings: [{ type: from_text }] }
forms: { visit_form: { required_slots: [town, name, mobile, day, door] } }
actions: [validate_visit_form]
responses:
  utter_ask_name: [{ text: Name? }]
  utter_ask_floor: [{ text: Floor? }]
  utter_done: [{ text: "{town}, {name}, {mobile}, {day}, {door}{ticket}" }]
`,
  });
  const answers = ["mary o'neil", 'it is +44 7700 900123', 'the 3rd of january 2040', 'code 0042'];
  expect(await last('arrange a visit', ...answers)).toBe("Bern, mary o'neil, +447700900123, 2040-01-03, 0042");
  expect(report).toMatch(/utter_done says \{ticket\}, which/);
  expect(report).toMatch(/utter_ask_floor is never asked/);
});

test.each(['[order]', '{ order: {} }'])(
  'a form with no slots, %s, asks the questions that there are',
  async (forms) => {
    const { last, report } = await imported({
      'data/nlu.yml': COMMON,
      'data/rules.yml': formRules('greet', 'order'),
      'domain.yml': `slots: { dish: { type: text }, total: { type: text }, drink: { type: text } }
forms: ${forms}
responses:
  utter_ask_dish: [{ text: Dish? }]
  utter_ask_order_drink: [{ text: Drink? }]
  utter_done: [{ text: "{dish} and {drink}" }]
`,
    });
    expect(await last('hello', 'soup', 'tea')).toBe('soup and tea');
    expect(report).toMatch(/order lists no slots/);
  },
);

test.each(['specify_stop', 'whereabouts'])(
  'a form learns whole sentences from %s, which no story names',
  async (name) => {
    const { last, report } = await imported({
      'data/nlu.yml': `${COMMON}- intent: ride
  examples: "- i need a ride\\n- call a cab"
- intent: ${name}
  examples: |
    - we are waiting at [Elm Park](stop)
    - we are waiting at [Northgate](stop)
    - i would like to get on at [Quayside](stop)
    - i would like to get on at [Old Mill](stop)
    - [Westfield](stop)
`,
      'data/rules.yml': formRules('ride', 'cab'),
      'domain.yml': `slots:
  stop: { type: rasa.shared.core.slots.TextSlot }
  pets: { type: rasa.shared.core.slots.BooleanSlot }
forms:
  cab: { stop: [{ type: from_entity, entity: stop }], pets: [{ type: from_text }] }
responses:
  utter_ask_stop: [{ text: Where? }]
  utter_ask_pets: [{ text: Any pets? }]
  utter_done: [{ text: '{stop}, {pets}.' }]
`,
    });
    expect(await last('call a cab', 'i would like to get on at Fernhill', 'yes')).toBe('Fernhill, true.');
    expect(report.includes('no rule or story answers \\"' + name)).toBe(name === 'whereabouts');
  },
);
