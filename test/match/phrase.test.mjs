import { expect, test } from 'vitest';
import { botWith, capturesOf, mistakeIn } from './bots.mjs';

const rules = { polite: 'please|kindly', thing: '[the] (light[s]|<fan>)', fan: 'fan', constructor: 'builder' };
const run = (phrase, text) => capturesOf({ phrases: [phrase] }, text, rules);

test.each([
  [
    '[please] (cancel|stop) [my] order',
    ['cancel order', ' Please,  STOP my\torder!! ', 'please,cancel my order...', 'please. cancel order'],
    ['cancel my order now', 'cancelorder', 'pleasecancel order', 'can cel order', 'order'],
  ],
  ['light[s] [on|off]', ['light', 'lights off'], ['light s', 'lightson', 'lights on off']],
  ['turn (on;<thing>)', ['turn on the lights', 'turn fan on'], ['turn on', 'turn on on', 'turn fanon']],
  ['(a;[b];c|d)', ['d a', 'b c a'], ['a b', 'a c d']],
  ['[<polite>] call <constructor>', ['kindly call builder'], ['please']],
  ['go (a|b|c|d|e|new|new york|取消) now', ['go a now', 'go new york now', 'go，取消now'], ['go f now', 'go york now']],
  ['hi|good day', ['hi', 'Good day.'], ['hi day']],
  ['hello, how are you?', ['hello how are you', 'Hello! How are you?'], ['hello']],
  ['qué hora es', ['¿Que\u0301 hora es?'], ['que hora es']],
  ["i'm done", ['I’m\u00a0done '], ['i m done']],
  ['straße οδός', ['STRASSE ΟΔΌΣ'], ['strase οδός']],
  ['[请]取消[我的]订单', ['请，取消订单。', '取消 我的 订单！'], ['取消订单吗']],
  ['我要 退款', ['我要退款'], ['我要退']],
  ['pay 1,000.50', ['pay 1,000.50.'], ['pay 1 000 50']],
  ['!(help|stop)', ['!help'], ['help']],
  ['\\(a\\|b\\) \\?', ['(a|b)?'], ['(a|b)', 'a']],
  ['[hi] [there]', ['there'], ['', '???']],
  ['{anything}', ['🙂'], ['', '???']],
  ['{a} {b}', ['x y'], ["don't", 'e-mail', 'example.com', '1,000', 'नमस्ते']],
  ['{verb}ing', [], ['playing']],
])('%s', async (phrase, yes, no) => {
  const bot = await botWith({ phrases: [phrase] }, rules);
  for (const text of yes) expect(await bot.listen(text), text).toMatchObject({ response: 'hit', via: 'phrase' });
  for (const text of no) expect((await bot.listen(text)).via, text).toBe('none');
});

test.each([
  ['weather in {city}', 'Weather in São Paulo?', { city: 'São Paulo' }],
  ['weather in {city} [please]', 'weather in St.  John’s, please!', { city: 'St.  John’s' }],
  ['weather in {city}', '¿weather in Sa\u0303o Tome\u0301?', { city: 'Sa\u0303o Tome\u0301' }],
  ['play {song} by {artist}', 'play lullaby by Kim', { song: 'lullaby', artist: 'Kim' }],
  ['play {song} [by {artist}]', 'play Straße', { song: 'Straße' }],
  ['(from {from};to {to})', 'to New York from Oslo', { from: 'Oslo', to: 'New York' }],
  ['(call {who}|give {who} a ring)', 'give Bo a ring', { who: 'Bo' }],
  ['{city}, {country}', 'New York, USA', { city: 'New York', country: 'USA' }],
  ["{who}'s order", 'Ana’s order', { who: 'Ana' }],
  ['{a} {b}', 'C++ rocks', { a: 'C++', b: 'rocks' }],
  ['{a} (+|-) {b}', '1+2', { a: '1', b: '2' }],
  ['at {h}:{m}', 'at 10:30', { h: '10', m: '30' }],
  ['add {n}', 'add .5.', { n: '.5' }],
  ['open {url}', 'open https://example.com/a?b=1', { url: 'https://example.com/a?b=1' }],
  ['播放{artist}的{song}', '播放：周杰伦的晴天。', { artist: '周杰伦', song: '晴天' }],
  ['say {__proto__}', 'say hi', { ['__proto__']: 'hi' }],
])('%s captures from %j', async (phrase, text, wildcards) => {
  expect(new Map(Object.entries(await run(phrase, text)))).toEqual(new Map(Object.entries({ 0: text, ...wildcards })));
});

test('many wildcards in any order finish on the longest message', async () => {
  const phrase = '({a} x;{b} x;{c} x;{d} x;{e} x;{f} x) {g} {h} {i} (y|z)';
  expect(await run(phrase, 'x '.repeat(2048))).toBeUndefined();
  expect(await run(phrase, `${'x '.repeat(2047)}y`)).toMatchObject({ a: 'x' });
});

const doubling = Object.fromEntries(
  Array.from({ length: 20 }, (_, n) => [`r${n}`, n ? `<r${n - 1}><r${n - 1}>` : 'a']),
);

test.each([
  ['(a|b', {}, /never closes a "\("/],
  ['a]', {}, /closes nothing/],
  ['{a', {}, /never closes a "\{"/],
  ['{a b}', {}, /unusable name "a b"/],
  ['{a} to {a}', {}, /\{a\} twice/],
  ['a\\', {}, /backslash/],
  ['?', {}, /no words/],
  ['<polit>', rules, /Did you mean "polite"\?/],
  ['<toString>', rules, /unknown rule/],
  ['hi', { a: 'x <b>', b: '[<a>]' }, /<a> uses <b> uses <a>/],
  ['hi', { unused: '(x' }, /rule "unused" never closes/],
  ['(a;b;c;d;e;f;g)', {}, /limit is 6/],
  ['('.repeat(3000), {}, /more than 32 deep/],
  ['<r19>', doubling, /more than 5000 parts/],
])('refuses mistake %#', async (phrase, given, message) => {
  const error = await mistakeIn({ phrases: [phrase] }, given);
  expect(error.code).toBe('ERR_CONVERSATION');
  expect(error.message).toMatch(message);
});
