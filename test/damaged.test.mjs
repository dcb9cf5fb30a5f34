import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import fc from 'fast-check';
import { createBot, loadBot, memoryStore } from 'repartee';
import { expect, test, vi } from 'vitest';
import { runCli } from './support/cli.mjs';
import { tempFolder } from './support/files.mjs';

vi.setConfig({ testTimeout: 120_000 });

/** Every input gives a result or a coded error, and some give each, or the inputs would prove nothing. */
async function survives(inputs, use) {
  const outcomes = new Set();
  const property = fc.asyncProperty(inputs, async (input) => {
    try {
      await use(input);
      outcomes.add('result');
    } catch (error) {
      if (
        error.name !== 'ReparteeError' ||
        /Cannot read prop|is not a function|not iterable|call stack/.test(error.message)
      )
        throw error;
      outcomes.add('error');
    }
  });
  await fc.assert(property, { seed: 15, numRuns: Number(process.env.RUNS ?? 300) });
  expect([...outcomes].sort()).toEqual(['error', 'result']);
}

const soup = (...pieces) =>
  fc
    .array(
      fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...pieces) }, fc.string({ unit: 'binary', maxLength: 2 })),
      { maxLength: 12 },
    )
    .map((parts) => parts.join(''));

/** One of the samples, with bytes cut out and put in. */
function spliced(...samples) {
  const insert = fc.oneof(fc.uint8Array({ maxLength: 3 }), fc.constantFrom(...'",;\t|\n\r[{\\'));
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), insert), { minLength: 1, maxLength: 3 });
  return fc.tuple(fc.constantFrom(...samples), edits).map(([sample, changes]) =>
    changes.reduce((bytes, [place, cut, added]) => {
      const at = place % (bytes.length + 1);
      return Buffer.concat([bytes.subarray(0, at), Buffer.from(added), bytes.subarray(at + cut)]);
    }, Buffer.from(sample)),
  );
}

const pathsIn = (value) =>
  Object.entries(value && typeof value === 'object' ? value : {}).flatMap(([key, inner]) => [
    [key],
    ...pathsIn(inner).map((rest) => [key, ...rest]),
  ]);

/** The JSON of one of the samples, with one field removed or of another kind. */
function altered(samples) {
  const fields = samples.flatMap((sample) => pathsIn(JSON.parse(sample)).map((keys) => [sample, keys]));
  const odd = fc.constantFrom(
    undefined,
    null,
    -1,
    1e300,
    0.5,
    '',
    'x',
    '__proto__',
    true,
    [],
    [null],
    [[]],
    {},
    { toString: 1 },
  );
  return fc.tuple(fc.constantFrom(...fields), odd).map(([[sample, keys], value]) => {
    const data = JSON.parse(sample);
    keys.slice(0, -1).reduce((inner, key) => inner[key], data)[keys.at(-1)] = value;
    return JSON.stringify(data);
  });
}

test('phrases', () =>
  survives(soup(...'()[]{}<>|;:\\ *', 'a', 'b ', '{n}', '{n:number}', '<r>', '(a|b)', '[c]', '\ud800'), (phrase) =>
    createBot({ rules: { r: 'a|b' }, responses: [{ phrases: [phrase], say: 'ok' }] }).listen('a b 3'),
  ));

test('mark-up in examples', () =>
  survives(
    soup(...'[](){}:\\" ', 'to ', '[Oslo](city)', '[a](city:b)', '[a]{"entity":"city"}', '[😀](city)', '\\['),
    async (example) => {
      const responses = [{ name: 'go', examples: ['go to [Rome](city)', example], next: 'trip' }];
      const chains = { trip: { slots: { city: { ask: 'Where?' } }, done: 'Done.' } };
      await createBot({ responses, chains }).listen('go to Oslo');
    },
  ));

const table = 'text,intent\n"café, [s’il](a) vous plaît",hi\nhello,hi\n';
const encoded = [
  Buffer.from(`\ufeff${table}`, 'utf16le'),
  Buffer.from(table, 'utf16le').swap16(),
  Buffer.from(table, 'latin1'),
];
const marked = fc
  .tuple(fc.constantFrom('', 'fffe', 'feff', 'efbbbf', 'fffe0000', '0000feff'), fc.uint8Array())
  .map(([mark, bytes]) => Buffer.concat([Buffer.from(mark, 'hex'), bytes]));

test.each([
  ['tables', 'examples: a.csv', spliced(table, 'sep=;\nTitle\nintent;text\nhi;"a\nb"\n')],
  ['encodings', 'examples: a.csv', fc.oneof(marked, spliced(...encoded))],
  ['entity files', 'entities: { a: a.csv }', spliced('sep=;\nid;value;synonyms\n1;Oslo;"a|b"\n', 'Oslo,"a"\nRome\n')],
  ['YAML', 'examples: a.yaml', spliced('hi: &a\n  - hello\n  - "a b"\n  - |\n    c\n')],
  ['JSON', 'examples: a.json', spliced('[{ "text": "hello there", "intent": "hi" }] // note')],
])('%s', (_, line, inputs) => {
  const folder = tempFolder({ 'bot.yaml': `${line}\nclassifiers: [keywords]\nresponses: [{ name: hi, say: Hi }]` });
  return survives(inputs, (bytes) => {
    writeFileSync(path.join(folder, /a\.\w+/.exec(line)[0]), bytes);
    return loadBot(path.join(folder, 'bot.yaml'));
  });
});

const yaml = `responses:
  - { name: trip, commands: trip, next: trip }
  - { name: pizza, commands: pizza, anywhere: true, next: pizza }
  - { name: hi, commands: hi, action: hi, say: { oneOf: [A, { text: B, buttons: [C] }] } }
chains:
  trip: { slots: { n: { type: number, ask: N? }, day: { type: date, ask: Day? } }, done: Done. }
  pizza: { slots: { n: { type: number, ask: N? } }, done: Done. }
`;
const messages = ['hi', 'trip', '2', 'what', 'pizza'];

test('session records', async () => {
  const store = memoryStore();
  const options = { store, clock: () => 0, actions: { hi() {} } };
  const bot = await loadBot(path.join(tempFolder({ 'bot.yaml': yaml }), 'bot.yaml'), options);
  const set = store.set.bind(store);
  const saved = vi.spyOn(store, 'set');
  for (const [messageId, message] of messages.entries()) await bot.listen(message, { messageId });
  const sessions = saved.mock.calls.filter(([, record]) => record.includes('"stack"'));
  const [[key]] = sessions;
  const records = sessions.slice(-2).map(([, record]) => record);
  const question = { message: 'a', captures: {}, trail: [], options: [{ name: 'hi', nth: 0, confidence: 0.5 }] };
  records.push(JSON.stringify({ v: 1, at: 0, stack: [], vars: {}, question }));
  const damaged = fc.oneof(altered(records), spliced(...records).map(String));
  await survives(
    fc.tuple(damaged, fc.constantFrom('yes', '3', 'hi', 'no, 4'), fc.nat(6)),
    async ([record, message, messageId]) => {
      await set(key, record, 60_000);
      expect((await bot.listen(message, { messageId })).replies).toBeInstanceOf(Array);
      await bot.listen('tomorrow');
    },
  );
});

test('logs', async () => {
  const cwd = tempFolder({ 'bot.yaml': yaml, 'a.mjs': 'export function hi({ vars, say }) { vars.a = 1; say("x"); }' });
  runCli(['chat', 'bot.yaml', '-m', 'a.mjs', '--id', 'a'], { cwd, input: `${messages.join('\n')}\n` });
  const [bot, log] = ['bot.yaml', 'a-messages.log'].map((name) => path.join(cwd, name));
  const lines = readFileSync(log, 'utf8').trim().split('\n');
  // What `replay` runs, without a process for each input.
  const part = (name) => createRequire(import.meta.url)(`../dist/src/authoring/log/${name}.js`);
  const entries = () => part('read').readEntries(log, () => {});
  await survives(fc.oneof(altered(lines), spliced(...lines)), async (line) => {
    writeFileSync(log, line);
    const replay = await part('replay').Replay.of(bot, {}, false);
    for await (const entry of entries()) await replay.run(entry);
    await part('to-test').toTests(entries(), { bot, log, modules: [], folder: cwd }, () => {});
  });
});
