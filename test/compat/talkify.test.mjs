import { createRequire } from 'node:module';
import { inspect, promisify } from 'node:util';
import { createBot } from 'repartee';
import { describe, expect, test } from 'vitest';
import { runCli } from '../support/cli.mjs';
import { tempProject } from '../support/files.mjs';

const { Bot, BotTypes, KeywordsClassifier } = createRequire(import.meta.url)('repartee/talkify');
const { Message, MultiLineMessage, SingleLineMessage, Skill, TrainingDocument } = BotTypes;
const { StaticRandomResponseSkill, StaticResponseSkill } = BotTypes;

const resolve = (bot, text, id = 1) => promisify(bot.resolve).call(bot, id, text);
const ask = async (...args) => (await resolve(...args)).map(({ content }) => content);
const says = (topic, text = topic) => new StaticResponseSkill(text, topic, text);
const fixed = (label, value) => ({ getClassifications: () => [{ label, value }] });
const byWord = (config) => new Bot({ classifier: new KeywordsClassifier({ tea: 'tea', cake: 'cake' }), ...config });
const scores = (classifier, text) => classifier.getClassifications(text).map(({ label, value }) => `${label} ${value}`);
const counting = new Skill('count', 'tea', (context, _, response) => {
  const count = (context.count ?? 0) + 1;
  setImmediate(() => response.send(new SingleLineMessage((context.count = count))));
});

describe.each(['naive_bayes', 'logistic_regression', undefined])('preference %s', (classifierPreference) => {
  function tutorial() {
    const bot = new Bot({ classifierPreference });
    bot.train('news', ['what is new', 'what is new with you', 'what is it like there']);
    bot.train('repair', ['what can you mend', 'my lamp wants mending', 'what would you replace']);
    for (const topic of ['news', 'repair']) {
      bot.addSkill(
        new Skill(topic, topic, (_, request, response, next) => {
          response.message = new SingleLineMessage(`${topic}: ${request.message.content}`);
          next();
        }),
      );
    }
    return bot;
  }

  test('gives the best guess for each sentence', async () => {
    const bot = tutorial();
    expect(await resolve(bot, 'Replacement wanted')).toStrictEqual([
      { type: 'SingleLine', content: 'repair: Replacement wanted' },
    ]);
    expect(await ask(bot, "What's it like?")).toEqual(["news: What's it like?"]);
    expect(await ask(bot, 'what is new')).toEqual(['news: what is new']);
    const both = "What's it like? Replacement wanted, thanks.";
    expect(await ask(bot, both)).toEqual([`news: ${both}`, `repair: ${both}`]);
  });

  test('a message that shares no word is an error, or goes to the skill with no topic, until it is taught', async () => {
    const bot = tutorial();
    await expect(resolve(bot, 'singing whales')).rejects.toThrow('no topic');
    bot.addSkill(says(undefined, 'pardon')).addSkill(says('sea'));
    for (const text of ['singing whales', '', 'constructor']) expect(await ask(bot, text)).toEqual(['pardon']);
    await promisify(bot.trainAll).call(bot, [new TrainingDocument('sea', 'whales sing')]);
    expect(await ask(bot, 'singing whales')).toEqual(['sea']);
  });
});

describe('skills', () => {
  test('types make plain objects, with or without new, and refuse bad arguments', async () => {
    expect(inspect(SingleLineMessage('a'))).toBe("{ type: 'SingleLine', content: 'a' }");
    expect(new MultiLineMessage(['a'])).toBeInstanceOf(Message);
    expect(() => new MultiLineMessage('a')).toThrow('list of lines');
    expect(() => new StaticRandomResponseSkill('a', 'b', [])).toThrow('something to say');
    expect(() => new Bot({ classifierPreference: 'svm' })).toThrow('naive_bayes');
    const bot = byWord().addSkill(
      new StaticRandomResponseSkill('any', ['tea', 'cake'], ['a', new Message('Card', 'b')]),
    );
    expect(new Set(await ask(bot, 'Tea! Cake! '.repeat(30)))).toEqual(new Set(['a', 'b']));
  });

  test.each([
    [0.9, 'sure'],
    [0.8, 'sure'],
    [0.5, 'maybe'],
    [0.1, 'pardon'],
  ])('confidence %s reaches %s', async (value, reply) => {
    const bot = new Bot({ classifier: fixed('tea', value) });
    bot.addSkill(says('tea', 'maybe'), 0.3).addSkill(says('tea', 'sure'), { minConfidence: 0.8 });
    bot.addSkill(new StaticResponseSkill(undefined, 'other', 'pardon'));
    expect(await ask(bot, 'x')).toEqual([reply]);
  });

  test('final skips the other sentences, and a lock holds for one whole message', async () => {
    const bot = byWord();
    bot.addSkill(new Skill('c', 'cake', (_, __, response) => response.final().send(SingleLineMessage('cake'))));
    bot.addSkill(
      new Skill('t', 'tea', (_, { sentence }, response) => {
        if (sentence.current === 'Tea.') response.lockConversationForNext();
        response.send(SingleLineMessage(sentence.current));
      }),
    );
    expect(await ask(bot, 'Tea. Cake.')).toEqual(['Tea.']);
    expect(await ask(bot, 'Cake.', 2)).toEqual(['cake']);
    expect(await ask(bot, 'Cake. Now.')).toEqual(['Cake. Now.']);
    expect(await ask(bot, 'Cake. Tea.')).toEqual(['cake']);
  });

  test('belong to one bot, and a failing one leaves the user able to go on', async () => {
    const bot = byWord()
      .addSkill(says('tea'))
      .addSkill(new Skill('c', 'cake', () => Promise.reject(new Error('burnt'))));
    await expect(resolve(byWord(), 'tea')).rejects.toThrow('No skill');
    await expect(resolve(bot, 'cake')).rejects.toThrow('burnt');
    expect(await ask(bot, 'tea')).toEqual(['tea']);
  });
});

describe('contexts', () => {
  test('each id, 0 too, has its own, and its messages run in order', async () => {
    const bot = byWord().addSkill(counting);
    expect(await Promise.all([0, 0, '__proto__', 0].map((id) => ask(bot, 'tea', id)))).toEqual([[1], [2], [1], [3]]);
  });

  test('a store that answers later is waited for, and its error is passed on', async () => {
    const rows = new Map();
    const contextStore = {
      get: (id, done) =>
        setImmediate(done, id === 2 && new Error('down'), rows.has(id) && { id, context: JSON.parse(rows.get(id)) }),
      put: (id, context, done) => setImmediate(() => done(null, rows.set(id, JSON.stringify(context)))),
    };
    for (const count of [1, 2]) expect(await ask(byWord({ contextStore }).addSkill(counting), 'tea')).toEqual([count]);
    await expect(resolve(byWord({ contextStore }), 'tea', 2)).rejects.toThrow('down');
  });

  test('a store that never calls back still hears get and put', async () => {
    const calls = [];
    const contextStore = {
      /* eslint-disable no-unused-vars */
      get: (id, callback) => calls.push(['get', id]),
      put: (id, context, callback) => calls.push(['put', context]),
      remove: (id, callback) => calls.push(['remove']),
      /* eslint-enable no-unused-vars */
    };
    expect(await ask(byWord({ contextStore }).addSkill(counting), 'tea', 7)).toEqual([1]);
    expect(calls).toEqual([
      ['get', 7],
      ['put', { id: 7, data: { count: 1 } }],
    ]);
  });
});

/** A classifier that knows its examples by heart, once it has been told to train. */
function rote(version) {
  const documents = [];
  let learnt = [];
  const find = (asked) => learnt.filter(({ text }) => text === asked).map(({ topic }) => ({ label: topic, value: 1 }));
  const addDocument = (text, topic) => documents.push({ text, topic });
  const train = () => (learnt = [...documents]);
  if (version === '1.0') return { documents, addDocument, train, getClassifications: find };
  return {
    documents,
    trainDocument: (given, done) => setImmediate(() => done(null, documents.push(...[given].flat()))),
    initialize: (done) => setImmediate(() => done(null, train())),
    getClassifications: (text, done) => setImmediate(done, null, find(text)),
  };
}

describe.each(['1.0', '2.2'])('a classifier in the style of %s', (version) => {
  test('is trained and asked by a talkify bot', async () => {
    const bot = new Bot({ classifier: rote(version) }).train('tea', 'a cuppa').addSkill(says('tea'));
    expect(await ask(bot, 'a cuppa')).toEqual(['tea']);
  });

  test('is a plugin that keeps lists apart', async () => {
    const classifier = rote(version);
    const bot = createBot({
      classifiers: [],
      plugins: [classifier],
      responses: [
        { name: 'go', examples: ['begin'], next: 'inner' },
        { name: 'help', examples: ['what'], anywhere: true },
      ],
      chains: { inner: [{ name: 'go', examples: ['onward'], say: 'Inner.' }] },
    });
    await bot.ready();
    expect(classifier.documents).toHaveLength(3);
    expect((await bot.listen('onward')).via).toBe('none');
    expect(await bot.listen('begin')).toMatchObject({ classifier: 'talkify', chain: 'inner' });
    expect(await bot.classify('begin')).toEqual([]);
    expect((await bot.listen('onward')).replies).toEqual([{ text: 'Inner.' }]);
  });
});

describe('KeywordsClassifier', () => {
  test('scores the share of slots filled by whole words', async () => {
    const fruit = ['pear', 'dried fig'];
    const classifier = new KeywordsClassifier({ eat: [['eat', 'munch'], fruit], like: ['like', fruit] });
    expect(scores(classifier, 'I LIKE a dried fig')).toEqual(['like 1', 'eat 0.5']);
    expect(scores(classifier, 'eat something')).toEqual(['eat 0.5']);
    expect(scores(classifier, 'weather')).toEqual([]);
    expect(await ask(new Bot({ classifier }).addSkill(says('eat')), 'eat something')).toEqual(['eat']);
    expect(scores(new KeywordsClassifier({ all: ['a', 'b', 'c'] }), 'c a')).toEqual([`all ${2 / 3}`]);
    expect(scores(new KeywordsClassifier({ all: ['a', 'b'] }, { confidenceThreshold: 0.7 }), 'a')).toEqual([]);
  });

  test('follows a graph, cycles included', async () => {
    const query = new KeywordsClassifier({ query: [['is', 'check'], 'turned'] });
    const order = new KeywordsClassifier({ order: [['do', 'please'], 'turn'] });
    for (const state of ['off', 'on']) {
      const lamp = new KeywordsClassifier({ [state]: [[state], 'lamp'] }).addDownstreamClassifier(state, order);
      query.addDownstreamClassifier('query', lamp);
      order.addDownstreamClassifier('order', lamp);
    }
    expect(scores(order, 'please turn on the lamp')).toEqual(['order 1', 'on 1', 'off 0.5']);
    expect(scores(query, 'is the lamp turned off')).toEqual(['query 1', 'off 1', 'on 0.5']);
    expect(scores(order, 'lamp on')).toEqual([]);
    const bot = new Bot({ classifiers: [query, order] }).addSkill(says('on')).addSkill(says('off'));
    expect(await ask(bot, 'Please turn on the lamp. Is the lamp turned off?')).toEqual(['on', 'off']);
  });

  test('as a plugin needs 0.6, and does not replace another without a name', async () => {
    const bot = createBot({
      responses: [
        { name: 'tea', say: 'a' },
        { name: 'cake', say: 'b' },
      ],
    });
    bot.use(new KeywordsClassifier({ tea: ['green', 'tea'] })).use(new KeywordsClassifier({ cake: 'cake' }));
    expect((await bot.listen('tea')).via).toBe('none');
    expect((await bot.listen('green tea')).classifier).toBe('talkify');
    expect((await bot.listen('cake')).classifier).toBe('talkify-2');
  });

  test.each([
    ['classifiers: [{ use: ./tea.cjs }]', []],
    ['', ['--module', './tea.cjs']],
  ])('loads from a file: %s %s', (head, flags) => {
    const cwd = tempProject({
      'tea.cjs': "module.exports = new (require('repartee/talkify').KeywordsClassifier)({ tea: 'tea' });",
      'bot.yaml': `${head}\nresponses: [{ name: tea, say: Brewing. }]`,
    });
    expect(runCli(['chat', 'bot.yaml', ...flags], { cwd, input: 'tea\n' }).stdout).toContain('Brewing.');
  });
});
