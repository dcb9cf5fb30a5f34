import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { createBot } from 'repartee';
import { describe, expect, onTestFinished, test } from 'vitest';

const respond = (intents) => intents.map(([name, examples]) => ({ name, examples, say: name }));
const answer = async (bot, text) => (await bot.listen(text)).response;

const hours = ['hours', ['when do you open', 'are you there on sundays']];
const refund = ['refund', ['refund my order', 'can i get a refund', 'money back please']];
const publish = ['publish', ['publish my app', 'how do i publish an app']];
const all = [hours, refund, publish];

describe.each([{ use: 'naive-bayes' }, { use: 'linear' }, { use: 'linear', loss: 'logistic' }])('%j', (classifier) => {
  const botOf = (intents, rest = {}) => createBot({ classifiers: [classifier], responses: respond(intents), ...rest });

  describe.each([
    ['alone', (intent) => [intent]],
    ['beside one other', (intent) => [intent, intent === hours ? refund : hours]],
    ['beside two others', () => all],
  ])('an intent %s', (_, among) => {
    test.each([
      ['are you open', hours],
      ['When are you open on Sunday?', hours],
      ['i want a refnud', refund],
      ['publishing apps', publish],
    ])('answers %j', async (text, intent) => {
      const turn = await botOf(among(intent)).listen(text);
      expect(turn).toMatchObject({ response: intent[0], via: 'classifier', classifier: classifier.use });
    });

    test.each([
      ['qwpzmx vvkt', hours],
      ['', hours],
      ['???', hours],
      ['🙂', hours],
      ['constructor', hours],
      ['__proto__', hours],
      ['are you a robot', hours],
      ['you', hours],
      ['i want a pizza', refund],
      ['can i get a taxi', refund],
      ['who published that novel', publish],
    ])('rejects %j', async (text, intent) => {
      expect(await answer(botOf(among(intent)), text)).toBe('commandNotFound');
    });
  });

  test('the best guess comes first even below the threshold', async () => {
    const [best, ...others] = await botOf(all).classify('who published that novel');
    expect(best.label).toBe('publish');
    expect(best.value).toBeLessThan(0.5);
    expect(others.map(({ value }) => value < best.value)).toEqual([true, true]);
  });

  test('the order of examples and intents changes nothing', async () => {
    const intents = [...all, ['twin', hours[1]]];
    const shuffled = (list) => fc.shuffledSubarray(list, { minLength: list.length });
    const reordered = shuffled(intents).chain((order) =>
      fc.tuple(...order.map(([name, examples]) => fc.tuple(fc.constant(name), shuffled(examples)))),
    );
    const text = 'can you open my app on sunday';
    const expected = await botOf(intents).classify(text);
    const property = fc.asyncProperty(reordered, async (order) => {
      expect(await botOf(order).classify(text)).toEqual(expected);
    });
    await fc.assert(property, { seed: 1, numRuns: 20 });
  });

  test('a long message does not underflow', async () => {
    expect(await answer(botOf(all), 'refund my order '.repeat(250))).toBe('refund');
  });

  test("JavaScript's own words are ordinary labels and examples", async () => {
    const bot = botOf([
      ['__proto__', ['constructor']],
      ['constructor', ['__proto__ toString']],
    ]);
    expect(await answer(bot, 'constructor')).toBe('__proto__');
    expect(await answer(bot, '__proto__')).toBe('constructor');
  });

  test('examples may be function words or emoji, and wordless ones do no harm', async () => {
    const bot = botOf([
      ['who', ['who are you']],
      ['thanks', ['👍', 'thanks']],
      ['puzzled', ['???']],
    ]);
    expect(await answer(bot, 'Who are you?')).toBe('who');
    expect(await answer(bot, '👍🏽')).toBe('thanks');
    expect(await answer(bot, '???')).toBe('commandNotFound');
  });

  test('an intent with one example is not drowned by one with many', async () => {
    const things = 'shoes hat coat book lamp desk chair phone kettle mirror'.split(' ');
    const bot = botOf([
      ['track', things.map((thing) => `where is my ${thing} order`)],
      ['cancel', ['cancel my order']],
    ]);
    expect(await answer(bot, 'please cancel the order')).toBe('cancel');
  });

  test('examples on commandNotFound teach what to reject', async () => {
    expect(await answer(botOf([hours]), 'do you open bank accounts')).toBe('hours');
    const taught = botOf([hours, ['commandNotFound', ['do you open an account at the bank']]]);
    expect(await answer(taught, 'do you open bank accounts')).toBe('commandNotFound');
    expect(await answer(taught, 'are you open')).toBe('hours');
  });

  test.each([
    ['es', ['quiero cancelar mi pedido', 'dónde está la tienda'], 'cancelen los pedidos', 'quiero una pizza'],
    [
      'de',
      ['ich möchte meine bestellung stornieren', 'wann habt ihr geöffnet'],
      'bestellungen storniert',
      'ich möchte eine pizza',
    ],
    ['fr', ['je veux annuler ma commande', 'où est le magasin'], 'annulez les commandes', 'je veux une pizza'],
    ['pt-BR', ['quero cancelar meu pedido', 'onde fica a loja'], 'cancelem os pedidos', 'quero uma pizza'],
    ['ru', ['я хочу отменить заказ', 'где ваш магазин'], 'отмените заказы', 'я хочу пиццу'],
    ['fi', ['haluan peruuttaa tilauksen', 'missä kauppa on'], 'peruuttakaa tilaukseni', 'huomenna sataa lunta'],
    ['zh', ['我要申请退款', '你们几点开门'], '怎么申请退款', '我要吃披萨'],
    ['ja', ['注文をキャンセルしたい', '営業時間を教えて'], '注文のキャンセル', '猫が好き'],
    ['th', ['ขอคืนเงินค่าน้ำ', 'ร้านเปิดกี่โมง'], 'อยากคืนเงิน', 'แมวชอบปลา'],
    ['sw', ['nataka kurudishiwa pesa', 'mnafungua saa ngapi'], 'kurudishiwa pesa zangu', 'mvua inanyesha'],
  ])('language %s', async (language, [first, second], near, far) => {
    const bot = botOf(
      [
        ['first', [first]],
        ['second', [second]],
      ],
      { language },
    );
    expect(await answer(bot, near)).toBe('first');
    expect(await answer(bot, far)).toBe('commandNotFound');
  });

  test('a chain is classified among its own responses', async () => {
    const confirm = respond([
      ['yes', ['yes please', 'go ahead']],
      ['no', ['no thanks', 'keep it']],
    ]);
    const bot = botOf([], {
      responses: [
        ...respond([hours]),
        { name: 'cancel', examples: ['cancel my order'], say: 'Sure?', next: 'confirm' },
      ],
      chains: { confirm: { responses: confirm } },
    });
    const answers = [];
    for (const text of ['go ahead', 'cancel the order', 'are you open', 'ok go ahead'])
      answers.push(await answer(bot, text));
    expect(answers).toEqual(['commandNotFound', 'cancel', 'commandNotFound', 'yes']);
  });

  test.each([0, 3, 12])('one shared word is not enough beside %i other intents', async (count) => {
    const topics = 'invoice password delivery address voucher warranty stock size colour receipt gift login'.split(' ');
    const others = topics.slice(0, count).map((topic) => [topic, [`help with my ${topic}`, `change the ${topic}`]]);
    const bot = botOf([['publish', [...publish[1], 'publish it']], ...others]);
    expect(await answer(bot, 'who published that novel')).toBe('commandNotFound');
    expect(await answer(bot, 'please publish the app')).toBe('publish');
  });

  test.each([
    ['Yes!', 'yes'],
    ['sure thing', 'yes'],
    ['do', 'yes'],
    ['no', 'no'],
    ['no way', 'no'],
    ['not right now', 'no'],
    ['it', 'commandNotFound'],
    ['is it raining', 'commandNotFound'],
  ])('between yes and no, %j is %s', async (text, expected) => {
    const bot = botOf([
      ['yes', ['yes', 'sure', 'go ahead', 'do']],
      ['no', ['no', 'not now', 'keep it']],
    ]);
    expect(await answer(bot, text)).toBe(expected);
  });

  test('a message that shares nothing gets no values', async () => {
    expect(await botOf(all).classify('zzz 猫')).toEqual([]);
  });

  test.each([0.01, 0.2, 0.5, 0.9])(
    'at threshold %d, no runner-up passes a commandNotFound that won',
    async (threshold) => {
      const intents = [hours, ['commandNotFound', ['when do you open accounts']]];
      const bot = botOf(intents, { classifiers: [{ ...classifier, threshold }] });
      const text = 'when do you open new accounts';
      expect((await bot.classify(text)).map(({ label }) => label)).toEqual(['commandNotFound', 'hours']);
      expect(await answer(bot, text)).toBe('commandNotFound');
    },
  );

  test('a saved model answers exactly as a fresh one, without training', async () => {
    const cache = mkdtempSync(join(tmpdir(), 'repartee-'));
    onTestFinished(() => rmSync(cache, { recursive: true }));
    const many = all.map(([name, texts]) => [name, Array.from({ length: 40 }, (_, at) => `${texts[at % 2]} ${at}`)]);
    const start = async () => {
      const fractions = [];
      const onProgress = ({ fraction }) => fractions.push(fraction);
      const bot = createBot({ classifiers: [classifier], responses: respond(many) }, { cache, onProgress });
      const texts = ['a refnud for my app', 'publish my app 0', 'open sesame', 'you'];
      return { fractions, values: await Promise.all(texts.map((text) => bot.classify(text))) };
    };
    const fresh = await start();
    expect(fresh.fractions).toEqual(fresh.fractions.toSorted());
    expect([fresh.fractions[0], fresh.fractions.at(-1)]).toEqual([0, 1]);
    expect(await start()).toEqual({ fractions: [], values: fresh.values });
  });
});
