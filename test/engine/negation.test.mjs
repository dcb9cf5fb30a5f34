import { createBot } from 'repartee';
import { describe, expect, test } from 'vitest';

const NONE = 'commandNotFound';
const taught = (examples) => Object.entries(examples).map(([name, list]) => ({ name, examples: list.split('; ') }));
const shop = taught({
  cancel: "cancel my order; i want to cancel; please cancel it; how do i cancel; i don't want it any more",
  refund: 'i want a refund; refund my order; can i get my money back; where is my refund',
  track: 'track my order; where is my parcel; i want to track my delivery; track it',
  card: "my card doesn't work; the card was declined; my card is broken",
  subscribe: 'send me the newsletter; sign me up; subscribe to the newsletter',
  unsubscribe: "stop the newsletter; unsubscribe me; don't send me emails",
});

describe.each(['naive-bayes', 'linear'])('with %s', (use) => {
  const bot = createBot({ classifiers: [use], responses: shop });
  test.each([
    ["please don't cancel my order", NONE],
    ['Don’t cancel it!', NONE],
    ['I dont want to cancel', NONE],
    ['no need to refund', NONE],
    ["make sure you don't cancel my order", NONE],
    ['my order should not be cancelled', NONE],
    ["I don't want a refund", NONE],
    ["I don't want my order cancelled", NONE],
    ["I'd rather not cancel my order", NONE],
    ["I asked you to cancel my order but please don't cancel it", NONE],
    ["I'm not after a refund, I only want to track it", 'track'],
    ["rather than a refund I'd like to track my parcel", 'track'],
    ['I want to track my order, not cancel it', 'track'],
    ["don't refund me just cancel the order", 'cancel'],
    ['my card is not working', 'card'],
    ["I didn't get my refund", 'refund'],
    ["I don't want to wait for my refund", 'refund'],
    ["I don't know how to cancel", 'cancel'],
    ["why don't you cancel it", 'cancel'],
    ["don't forget to cancel my order", 'cancel'],
    ["I don't want it any more", 'cancel'],
    ["please don't send me any more emails", 'unsubscribe'],
    ["I don't want these newsletters", 'unsubscribe'],
    ["don't send me the newsletter", 'unsubscribe'],
  ])('%j goes to %s', async (message, response) => {
    expect((await bot.listen(message)).response).toBe(response);
    expect((await bot.explain(message)).response).toBe(response);
  });
});

test('keywords are refused too, unless they are the refusal', async () => {
  const bot = createBot({
    responses: [
      { name: 'cancel', keywords: 'cancel' },
      { name: 'quiet', keywords: [["don't call", 'no calls']] },
    ],
  });
  expect((await bot.listen("don't cancel")).response).toBe(NONE);
  expect((await bot.listen("don't cancel the first, cancel the second")).response).toBe('cancel');
  expect((await bot.listen("please don't call me")).response).toBe('quiet');
});

test('a response taught the refusal beats the one that is refused', async () => {
  const bot = createBot({ responses: [...shop, ...taught({ keep: "don't cancel my order; i want to keep it" })] });
  expect((await bot.listen("I don't want to cancel my order")).response).toBe('keep');
});

test('a refusal that shares only its verb with an example is not that example', async () => {
  const bot = createBot({
    responses: taught({ human: "talk to a human; get me an agent; i don't want to talk to a bot" }),
  });
  expect((await bot.listen("I don't want to talk to a human")).response).toBe(NONE);
  expect((await bot.listen("I really don't want to talk to a bot")).response).toBe('human');
});

test("a plugin's score is set aside and explained, but classify still gives it", async () => {
  const classify = async (text) => (text.includes('cancel') ? [{ label: 'cancel', value: 0.9 }] : []);
  const plugins = { name: 'own', create: () => ({ classify }) };
  const bot = createBot({ clarify: true, classifiers: [], plugins, responses: [{ name: 'cancel' }] });
  const { response, steps } = await bot.explain("well, don't cancel it");
  expect(response).toBe(NONE);
  expect(steps[0].setAside).toEqual({ text: "don't cancel it", responses: ['cancel'] });
  expect(await bot.classify("don't cancel it")).toEqual([{ label: 'cancel', value: 0.9 }]);
});

test.each([
  ['es', 'cancelar', 'no quiero cancelar mi pedido', 'no puedo cancelar'],
  ['fr', 'annuler', 'je ne veux pas annuler ma commande', "je n'arrive pas à annuler"],
  ['de', 'stornieren', 'ich möchte die Bestellung nicht stornieren', 'ich kann nicht stornieren'],
  ['pt', 'cancelar', 'não quero cancelar', 'não consigo cancelar'],
  ['it', 'annullare', "per favore non annullare l'ordine", 'non riesco ad annullare'],
  ['nl', 'annuleren', 'ik wil mijn bestelling niet annuleren', 'ik kan niet annuleren'],
  ['ru', 'отменить', 'Не хочу отменить заказ', 'не могу отменить заказ'],
  ['zh', '取消', '请不要取消我的订单', '我不知道怎么取消'],
])('in %s a refusal is told from a complaint', async (language, keywords, refusal, complaint) => {
  const bot = createBot({ language, responses: [{ name: 'cancel', keywords }] });
  expect((await bot.listen(refusal)).response).toBe(NONE);
  expect((await bot.listen(complaint)).response).toBe('cancel');
});

describe('two requests in a sentence', () => {
  const responses = [
    { name: 'buy', phrases: 'buy {item}' },
    ...['door', 'light', 'music', 'salt', 'pepper'].map((name) => ({ name, keywords: name })),
    { name: 'show', keywords: 'light and music show' },
  ];
  test.each([
    ['open the door and turn on the light', ['door', 'light']],
    ['open the door, play music and then turn on the light', ['door', 'music', 'light']],
    ['buy milk and buy eggs', ['buy', 'buy']],
    ['buy bread and brown sugar and open the door', ['buy', 'door']],
    ['salt and pepper', undefined],
    ['open the door and be quick', undefined],
    ['the front door and the back door', undefined],
    ['start the light and music show', undefined],
  ])('%j gives %j', async (message, names) => {
    const turn = await createBot({ sentences: true, responses }).listen(message);
    expect(turn.sentences?.map(({ response }) => response)).toEqual(names);
    expect(turn.via).not.toBe('none');
  });
});
