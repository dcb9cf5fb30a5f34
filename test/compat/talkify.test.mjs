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

describe('the rest of talkify 2.2', () => {
  test('a failed put gives the error and the replies', async () => {
    const contextStore = { get: (_, done) => done(), put: (_, __, done) => done(new Error('full')) };
    const bot = byWord({ contextStore }).addSkill(says('tea'));
    const [error, replies] = await new Promise((done) => bot.resolve(1, 'tea', (...args) => done(args)));
    expect([error.message, replies]).toEqual(['full', [SingleLineMessage('tea')]]);
  });

  test.each([
    () => new Bot().train('tea'),
    () => new Bot().trainAll('tea'),
    () => new Bot().addSkill({}),
    () => new Bot().getContextStore().get(1),
    () => new Bot({ skillResolutionStrategy: {} }),
    () => new Bot({ topicResolutionStrategy: {} }),
    () => new BotTypes.Context(),
    () => new BotTypes.Correspondence(1, 'tea'),
    () => new StaticResponseSkill('a', 'b', []),
  ])('%s is a TypeError', (call) => {
    expect(call).toThrow(TypeError);
    expect(call).toThrow(expect.objectContaining({ code: 'ERR_ARGUMENT' }));
  });

  test('the built-in store takes a Context, and refuses a missing id', async () => {
    const bot = byWord().addSkill(counting);
    const store = bot.getContextStore();
    store.put(5, Object.assign(new BotTypes.Context(5), { data: { count: 8 } }));
    expect(await ask(bot, 'tea', 5)).toEqual([9]);
    await expect(promisify(store.remove)(undefined)).rejects.toThrow(TypeError);
  });

  test('methods work without their bot, and getSkills groups by topic', async () => {
    const { addSkill, getSkills, resolve: detached } = byWord();
    addSkill(new StaticResponseSkill('lines', 'tea', ['a', 'b']), 0.5);
    addSkill(says(['cake', 'tea'], 'any'));
    const listed = getSkills().map((group) =>
      group.map(({ skill, minConfidence }) => `${skill.name} ${minConfidence}`),
    );
    expect(listed).toEqual([['lines 0.5', 'any 0'], ['any 0']]);
    expect(await promisify(detached)(1, 'tea')).toEqual([MultiLineMessage(['a', 'b'])]);
  });

  test('a type can be extended', () => {
    class Card extends Message {
      get title() {
        return this.content.toUpperCase();
      }
    }
    expect(new Card('Card', 'tea').title).toBe('TEA');
    expect([new Card('Card', 'tea'), Message('Card', 'tea')].map((made) => made instanceof Card)).toEqual([
      true,
      false,
    ]);
  });

  test('the built-in classifier can be trained directly', async () => {
    const bot = new Bot().addSkill(says('tea'));
    const classifier = bot.getClassifier();
    await promisify(classifier.trainDocument)([
      TrainingDocument('tea', 'a cuppa'),
      TrainingDocument('cake', 'one slice'),
    ]);
    await promisify(classifier.initialize)();
    expect(await ask(bot, 'cuppa')).toEqual(['tea']);
  });

  test('an error beside "I do not know" reaches the skill with no topic; any other fails the message', async () => {
    const failing = (found) =>
      new Bot({ classifier: { getClassifications: (_, done) => done(new Error('untrained'), found) } }).addSkill(
        says(undefined, 'pardon'),
      );
    expect(await ask(failing([{}]), 'tea')).toEqual(['pardon']);
    await expect(resolve(failing([]), 'tea')).rejects.toThrow('untrained');
  });

  class Weakest {
    held = [
      new Skill('own', 'milk', (_, { sentence }, response) =>
        response.lockConversationForNext().send(SingleLineMessage(sentence.current)),
      ),
    ];
    addSkill = (skill, { rank }) => this.held.splice(rank, 0, skill);
    getSkills = () => this.held;
    resolve = (_, { topics }, done) =>
      setImmediate(
        done,
        null,
        this.held.find(({ topic }) => topic === topics.at(-1).name),
      );
  }

  test.each([Weakest, new Weakest()])(
    'a skill strategy chooses, and its own skills can lock: %#',
    async (skillResolutionStrategy) => {
      const classifiers = [
        new KeywordsClassifier(
          { cake: ['cake', 'a', 'b'], milk: ['milk', 'c', 'd'], jam: ['jam', 'e'] },
          { confidenceThreshold: 0.1 },
        ),
        fixed('tea', 1),
      ];
      const bot = new Bot({ classifiers, skillResolutionStrategy }).addSkill(says('cake'), { rank: 1 });
      expect(bot.getSkills().map(({ name }) => name)).toEqual(['own', 'cake']);
      expect(await ask(bot, 'cake')).toEqual(['cake']);
      await expect(resolve(bot, 'jam')).rejects.toThrow('No skill');
      expect(await ask(bot, 'milk')).toEqual(['milk']);
      expect(await ask(bot, 'Cake. Now.')).toEqual(['Cake. Now.']);
    },
  );

  test.each([[[undefined]], [[]]])('a topic strategy is made for each sentence: %#', async (before) => {
    class Swap {
      topics = [];
      collect({ label, value }, _, done) {
        this.topics.push({ name: label === 'tea' ? 'cake' : 'tea', confidence: value });
        setImmediate(done);
      }
      resolve = (done) => done(...before, this.topics);
    }
    const bot = byWord({ topicResolutionStrategy: Swap }).addSkill(says('tea')).addSkill(says('cake'));
    expect(await ask(bot, 'Tea. Cake.')).toEqual(['cake', 'tea']);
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
    expect(scores(new KeywordsClassifier({ all: ['a', 'b', 'c'] }), 'c a')).toEqual([`all ${2 / 3}`]);
    expect(scores(new KeywordsClassifier({ all: ['a', 'b'] }, { confidenceThreshold: 0.7 }), 'a')).toEqual([]);
  });

  test.each([
    ['what is my name', undefined, 'pardon'],
    ['cancel my booking', undefined, 'cancel'],
    ['what is my name', 0.3, 'cancel'],
  ])('in a bot, "%s" with threshold %s runs %s', async (text, confidenceThreshold, reply) => {
    const classifier = new KeywordsClassifier({ cancel: ['cancel', 'my', 'order'] }, { confidenceThreshold });
    const bot = new Bot({ classifier }).addSkill(says('cancel')).addSkill(says(undefined, 'pardon'));
    expect(await ask(bot, text)).toEqual([reply]);
  });

  test('takes downstream classifiers as an option', () => {
    const downstreamClassifiers = { tea: [new KeywordsClassifier({ green: 'green' })] };
    const classifier = new KeywordsClassifier({ tea: 'tea' }, { downstreamClassifiers });
    expect(scores(classifier, 'green tea')).toEqual(['tea 1', 'green 1']);
    expect(scores(classifier, 'green cake')).toEqual([]);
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
