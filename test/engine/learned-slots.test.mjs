import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { createBot, loadBot } from 'repartee';
import { defineTagger } from 'repartee/plugin';
import { describe, expect, test } from 'vitest';
import { run, runCli } from '../support/cli.mjs';
import { tempFolder, tempProject } from '../support/files.mjs';

const ALBUMS = ['Blue Train', 'Abbey Road', 'Thriller', 'Kind of Blue', 'Pet Sounds', 'Rumours', 'Purple Rain'];
const ARTISTS = ['Miles Davis', 'Nina Simone', 'Prince', 'Joni Mitchell', 'Queen', 'Bob Dylan', 'Bill Evans'];
const EXAMPLES = ALBUMS.flatMap((album, at) => [
  `play [${album}](album)`,
  `put on [${album}](album) by [${ARTISTS[at]}](artist)`,
  `play something by [${ARTISTS[at]}](artist)`,
]);
const hours = { name: 'hours', examples: ['when do you open', 'what are your opening hours'], say: 'Nine.' };
const music = (examples = EXAMPLES) => ({ responses: [{ name: 'play', examples, say: 'Playing.' }, hours] });
const capturesOf = async (bot, message) => (await bot.listen(message)).captures;

/** A tagger that notes what it is given, and takes every word with a capital as `slot`. */
function spy(slot = 'album') {
  const tag = (input) => {
    plugin.inputs.push(input);
    return [...input.text.matchAll(/[A-Z]\w+/g)].map(({ 0: word, index }) => ({
      slot,
      start: index,
      end: index + word.length,
    }));
  };
  const plugin = defineTagger({
    name: 'spy',
    lessons: [],
    inputs: [],
    learn: (examples) => (plugin.lessons.push(examples), { tag }),
  });
  return plugin;
}

describe('mark-up', () => {
  test.each([
    ['to [New York](city) now', 'to New York now', [['city', 'New York']]],
    [
      '[NYC](city:New York), [ 2 ](größe)',
      'NYC,  2 ',
      [
        ['city', 'NYC'],
        ['größe', '2'],
      ],
    ],
    [
      '[A]{"entity": "city"} [B]{"entity": "city", "role": "to"}',
      'A B',
      [
        ['city', 'A'],
        ['to', 'B'],
      ],
    ],
    ['\\[a](b) 😀 [c \\[d](e)', '[a](b) 😀 c [d', [['e', 'c [d']]],
    ...['[a](https://b.co)', '[a](b.md)', '[a](#b)', '[a](mailto:b)', '[a](1)', '[a] (b)', '[ ](b)', '[a]{b}'].map(
      (text) => [text, text, []],
    ),
  ])('%s', async (written, plain, values) => {
    const [tagger, seen] = [spy(), []];
    const classifier = { name: 'c', create: ([{ examples }]) => (seen.push(examples[0]), { classify: () => [] }) };
    await createBot({ ...music([written, '[x](y)']), plugins: [tagger, classifier] }).ready();
    const [{ text, marks }] = tagger.lessons[0];
    expect([text, ...seen]).toEqual([plain, plain]);
    expect(marks.map(({ slot, start, end }) => [slot, text.slice(start, end)])).toEqual(values);
  });
});

describe('captures', () => {
  test('hold new values as typed', async () => {
    const captures = await capturesOf(createBot(music()), 'put on  Blue  Steps by Nina Davis');
    expect(captures).toEqual({ album: 'Blue  Steps', artist: 'Nina Davis' });
  });

  test('are found in each sentence', async () => {
    const { sentences } = await createBot({ ...music(), sentences: true }).listen('When do you open? play Giant Steps');
    expect(sentences.map(({ captures }) => captures)).toEqual([{}, { album: 'Giant Steps' }]);
  });

  test('leave out a value that is turned down', async () => {
    const bot = createBot(music()).use(spy());
    expect(await capturesOf(bot, "don't put on Thriller, play Rumours")).toEqual({ album: 'Rumours' });
  });

  test('come from the first message after "did you mean"', async () => {
    const classify = () => ['play', 'hours'].map((label) => ({ label, value: 0.6 }));
    const plugins = { name: 'torn', create: () => ({ classify }) };
    const bot = createBot({ ...music(), clarify: true, classifiers: 'torn', plugins });
    expect((await bot.listen('play Giant Steps')).response).toBe('clarify');
    expect(await capturesOf(bot, 'the first')).toEqual({ album: 'Giant Steps' });
  });

  test('reach a response that shares its name with the one that has the examples', async () => {
    const responses = [{ name: 'play', when: 'client.vip', examples: EXAMPLES }, { name: 'play' }, hours];
    expect(await capturesOf(createBot({ responses }), 'play Giant Steps')).toEqual({ album: 'Giant Steps' });
  });
});

describe('a form', () => {
  const pizza = (many) => ({
    entities: { topping: ['ham', 'olives'] },
    responses: [{ name: 'order', commands: '^order', examples: ['a pizza with [ham](tops)'], next: 'pizza' }, hours],
    chains: {
      pizza: {
        slots: {
          tops: { type: 'topping', many, ask: 'On it?' },
          n: { type: 'number', ask: 'How many?', examples: 'just [2](n)' },
        },
      },
    },
  });

  test('has one tagger, which learns from its slots and from what opens it', async () => {
    const tagger = spy();
    await createBot(pizza()).use(tagger).ready();
    const [two, ham] = [
      { start: 5, end: 6 },
      { start: 13, end: 16 },
    ];
    expect(tagger.lessons).toEqual([
      [
        { text: 'just 2', asked: 'n', values: [{ type: 'number', ...two }], marks: [{ slot: 'n', ...two }] },
        { text: 'a pizza with ham', values: [{ type: 'topping', ...ham }], marks: [{ slot: 'tops', ...ham }] },
      ],
    ]);
  });

  test.each(['order one', 'a pizza with that'])('tags %j and each answer, once', async (opening) => {
    const tagger = spy();
    const bot = createBot(pizza()).use(tagger);
    for (const message of [opening, 'olives']) await bot.listen(message);
    expect(tagger.inputs.map(({ text, asked }) => [text, asked])).toEqual([
      [opening, undefined],
      ['olives', 'tops'],
    ]);
  });

  test.each([
    [true, ['Ham', 'Olives']],
    [false, 'Ham'],
  ])('with many: %s captures %j', async (many, tops) => {
    expect(await capturesOf(createBot(pizza(many)).use(spy('tops')), 'a pizza with Ham and Olives')).toEqual({ tops });
  });
});

describe('training', () => {
  const modelOf = (examples) => {
    const cache = tempFolder();
    const code = `require('repartee').createBot(${JSON.stringify({ ...music(examples), cache })}).ready()`;
    run(process.execPath, ['-e', code]);
    const file = readdirSync(cache).find((name) => name.endsWith('.model'));
    // After the file's mark and the digest of its inputs comes the digest of the model.
    return readFileSync(path.join(cache, file)).toString('hex', 49, 81);
  };

  test('gives the same model in every process and order, and another for other examples', () => {
    const model = modelOf(EXAMPLES);
    expect(modelOf(EXAMPLES.toReversed())).toBe(model);
    expect(modelOf(EXAMPLES.slice(1))).not.toBe(model);
  });

  test('is saved until the examples or what the entities find change', async () => {
    const cache = tempFolder();
    const trains = async (definition) => {
      const reports = [];
      const bot = await createBot(definition, {
        cache,
        onProgress: ({ classifier }) => reports.push(classifier),
      }).ready();
      expect(await capturesOf(bot, 'play Giant Steps')).toEqual({ album: 'Giant Steps' });
      return reports.includes('crf');
    };
    const listed = { ...music(), entities: { band: ['Queen'] } };
    const trained = [];
    for (const one of [music(), music(), listed, listed, music(EXAMPLES.slice(1))]) trained.push(await trains(one));
    expect(trained).toEqual([true, false, true, false, true]);
  });

  test.each([
    [['play it'], false],
    [['play [it](album)'], true],
  ])('for %j loads the tagger: %s', (examples, loads) => {
    const code = `require('repartee').createBot(${JSON.stringify(music(examples))}).listen('play it')
      .then(() => console.log(Object.keys(require.cache).some((file) => /plugins.crf/.test(file))))`;
    expect(run(process.execPath, ['-e', code]).stdout.trim()).toBe(String(loads));
  });
});

describe('another tagger', () => {
  test('is loaded from a file, with its options', async () => {
    const folder = tempProject({
      'bot.yaml': "tagger: { use: ./last.mjs, size: 3 }\nresponses: [{ name: play, examples: ['play [it](album)'] }]",
      'last.mjs': `export default { name: 'last', learn: async (_, { size }) =>
        ({ tag: async ({ text }) => [{ slot: 'album', start: text.length - size, end: text.length }] }) };`,
    });
    expect(await capturesOf(await loadBot(path.join(folder, 'bot.yaml')), 'play it all')).toEqual({ album: 'all' });
  });

  test('does not replace one that the bot names, and false learns nothing', async () => {
    const heard = (tagger) => capturesOf(createBot({ ...music(), tagger }).use(spy()), 'play Giant Steps');
    expect(await Promise.all(['spy', 'crf', false].map(heard))).toEqual([
      { album: 'Giant' },
      { album: 'Giant Steps' },
      {},
    ]);
  });

  test.each([
    ['fails to learn', () => Promise.reject(new Error('no'))],
    ['never answers', () => ({ tag: () => new Promise(() => {}) })],
    ['marks beyond the text', () => ({ tag: () => [{ slot: 'a', start: 0, end: 99 }] })],
    ['overlaps', () => ({ tag: () => [0, 1].map((start) => ({ slot: 'a', start, end: 3 })) })],
  ])('that %s is passed over', async (_, learn) => {
    const codes = new Set();
    const options = {
      plugins: { name: 'bad', learn },
      limits: { classifierTime: 5 },
      onWarning: ({ code }) => codes.add(code),
    };
    const { response, captures } = await createBot(music(), options).listen('play Thriller');
    expect([response, captures, [...codes]]).toEqual(['play', {}, ['TAGGER']]);
  });

  test.each([
    ['crg', 'Did you mean "crf"'],
    [{ use: 'crf', depth: 2 }, 'no option "depth"'],
  ])('%j stops the bot', async (tagger, why) => {
    await expect(createBot({ ...music(), tagger }).ready()).rejects.toThrow(why);
  });
});

describe('the tools', () => {
  const csv = (rows) => `text,intent\n${rows.map((row) => `${row},play\n`).join('')}`;

  test('eval scores each slot on a test file, with a tagger from --module', () => {
    const cwd = tempProject({
      'train.csv': csv(EXAMPLES),
      'test.csv': csv(['play [Help](album)', 'play [Giant Steps](album)', 'play [Queen](artist)']),
      'capitals.mjs': `export default { name: 'capitals', learn: () => ({ tag: ({ text }) =>
        [...text.matchAll(/[A-Z]\\w+/g)].map((m) => ({ slot: 'album', start: m.index, end: m.index + m[0].length })) }) };`,
    });
    const args = 'eval --train train.csv --test test.csv --module capitals.mjs --json --html r.html'.split(' ');
    expect(JSON.parse(runCli(args, { cwd }).stdout).slots).toEqual([
      { slot: 'artist', values: 1, precision: null, recall: 0, f1: 0 },
      { slot: 'album', values: 2, precision: 1 / 4, recall: 1 / 2, f1: 1 / 3 },
    ]);
    expect(readFileSync(path.join(cwd, 'r.html'), 'utf8')).toContain('<td>album</td><td>2</td><td>25.0%</td>');
  });

  test('cross-validation never tests what the tagger was taught', () => {
    const cwd = tempProject({
      'train.csv': csv(EXAMPLES),
      'rote.mjs': `export default { name: 'rote', learn: (all) =>
        ({ tag: ({ text }) => all.find((one) => one.text === text)?.marks ?? [] }) };`,
    });
    const { stdout } = runCli(['eval', '--train', 'train.csv', '--module', 'rote.mjs'], { cwd });
    expect(stdout).toMatch(/^album +14 +n\/a +0\.0% +0\.0%$/m);
  });

  test('check knows learned captures, and warns of marks and examples that teach nothing', () => {
    const file = path.join(tempFolder(), 'bot.yaml');
    const examples = ['for [2](guest) in the [garden](area)'];
    const responses = [{ name: 'book', examples, say: '{{ captures.area }} {{ captures.other }}', next: 'table' }];
    const slots = { guests: { type: 'number', ask: 'How many?', examples: 'two' } };
    writeFileSync(file, JSON.stringify({ responses, chains: { table: { slots } } }));
    const { findings } = JSON.parse(runCli(['check', file, '--json']).stdout);
    expect(findings.map(({ rule, message }) => `${rule} ${message.match(/"\w+"/)}`)).toEqual([
      'unused-mark "guest"',
      'unknown-capture "other"',
      'no-reply "done"',
      'unmarked-examples "guests"',
    ]);
  });

  test('explain has the marks of a message that opens a form by a command', async () => {
    const slots = { album: { ask: 'Which?', examples: '[Help](album)' } };
    const bot = createBot({ responses: [{ commands: '^buy', next: 'buy' }], chains: { buy: { slots } } }).use(spy());
    expect((await bot.explain('buy Rumours')).steps[0].marks).toEqual([{ slot: 'album', start: 4, end: 11 }]);
  });
});
