import { expect, test } from 'vitest';
import { event, onSlack, press } from '../support/slack.mjs';

const channel = { channel: 'C1', channel_type: 'channel' };

test('decodes what the user typed, and echoes it without a ping', async () => {
  const { take, turns, texts } = await onSlack();
  await take(event('&lt;!channel&gt; &amp;lt;'));
  await take(event('<@UBOT>: <http://a.test|a.test> <mailto:b@a.test|b@a.test> <https://a.test/?a&amp;b|here>'));
  await take(event('<@U2> <#C2|general> <!here>'));
  expect(turns.map(({ message }) => message)).toEqual([
    '<!channel> &lt;',
    'a.test b@a.test here (https://a.test/?a&b)',
    '@U2 #general @here',
  ]);
  expect(texts()[0]).toBe('&lt;!channel&gt; &amp;lt;');
  expect(turns[0].client).toMatchObject({ platform: 'slack', team: 'T1', user: 'U1', name: 'Ada' });
});

test('answers without the scope to read names', async () => {
  const { take, api, turns } = await onSlack({ options: { client: () => ({ plan: 'gold' }) } });
  api.refuse = (method) => method === 'users.info';
  await take(event('a'));
  expect([turns[0].client.name, turns[0].client.plan]).toEqual([undefined, 'gold']);
});

test('keeps a session for each team, channel, thread and user', async () => {
  const { take, api, turns } = await onSlack({ options: { channels: 'all' } });
  for (const more of [{}, channel, { user: 'U2' }, { thread_ts: '0.1' }, {}]) await take(event('a', more));
  await take(event('a', {}, 'T2'));
  expect(turns.map(({ count }) => count)).toEqual([1, 1, 1, 1, 2, 1]);
  expect(api.sent[3].thread_ts).toBe('0.1');
});

test('answers a mention once, though it comes as two events and a retry', async () => {
  const { take, texts, turns } = await onSlack();
  const said = event('<@UBOT> hi', channel);
  await Promise.all([take(said), take(event('<@UBOT> hi', { ...said.event, type: 'app_mention' }))]);
  await take(said);
  expect([texts(), turns.length]).toEqual([['hi'], 1]);
});

test('passes on what is not its own', async () => {
  const { take, passed, turns } = await onSlack();
  const others = [
    channel,
    { user: 'UBOT' },
    { bot_id: 'B2' },
    { subtype: 'channel_join' },
    { subtype: 'message_changed', message: {} },
    { type: 'app_mention', edited: {} },
    { type: 'pin_added' },
  ].map((more) => event('a', more));
  others.push(press({ channel: 'D1', blocks: [{ elements: [{ type: 'button', action_id: 'theirs' }] }] }, 0));
  for (const payload of others) await take(payload);
  expect([passed.length, turns]).toEqual([others.length, []]);
});

test('a press is acknowledged and sends the whole text, after a restart too', async () => {
  const buttons = ['<Yes>', 'a&'.repeat(100), 'x & y '.repeat(400) + 'end'];
  const before = await onSlack({ menu: { text: 'Pick', buttons } });
  await before.take(event('menu'));
  const [first, second] = before.api.sent;
  const { take, turns } = await onSlack();
  // Someone has since replied to the second message.
  const presses = [press(first, 0), press(first, 1), press(second, 0, { thread_ts: '2.1' })];
  for (const payload of [...presses, presses[0]]) expect(await take(payload)).toBe(200);
  expect(turns.map(({ message, count }) => [message, count])).toEqual(buttons.map((text, at) => [text, at + 1]));
});

test('splits long texts between escapes, and long rows of buttons', async () => {
  const buttons = Array.from({ length: 30 }, (_, index) => `b${index}`);
  const text = '&😀'.repeat(1500);
  const { take, api, texts, errors } = await onSlack({ menu: [text, { text, buttons }] });
  await take(event('menu'));
  expect(errors).toEqual([]);
  expect(texts().join('')).toBe('&amp;😀'.repeat(3000) + '…');
  expect(api.sent.slice(-2).map(({ blocks }) => blocks.at(-1).elements.length)).toEqual([25, 5]);
});

test('failures reach Bolt, and a retry sends what could not be sent', async () => {
  const { take, api, texts, turns, errors } = await onSlack({ menu: ['one', 'two'] });
  const said = event('menu');
  api.refuse = (_, { text }) => text === 'two';
  await take(said);
  api.refuse = () => false;
  await take(said);
  await take(event('fail'));
  expect([texts(), turns.length]).toEqual([['one', 'two'], 1]);
  expect(errors.map(({ code }) => code)).toEqual(['slack_webapi_platform_error', 'ERR_HANDLER_FAILED']);
});

test('hears emoji and plain words, and leaves marks that are not formatting', async () => {
  const { take, turns } = await onSlack();
  const kept = ['a_b_c 2*3*4', '10:30:45 1:100:5', ':our_logo: :constructor:', '2 * 3 * 4', '~5 or ~6'];
  const cases = [
    [':+1:', '👍'],
    ['thanks:+1::skin-tone-3:', 'thanks👍🏼'],
    ['*order* `order` _*two* now_, ~please~', 'order order two now, please'],
    ['`*a* :+1:` ```_b_```', '*a* :+1: _b_'],
    ['_ok :white_check_mark:_ *<https://a.test/_x_>*', 'ok ✅ https://a.test/_x_'],
    ...kept.map((text) => [text, text]),
  ];
  for (const [text] of cases) await take(event(text));
  expect(turns.map(({ message }) => message)).toEqual(cases.map(([, heard]) => heard));
  const elements = [
    { type: 'rich_text_section', elements: [{ type: 'emoji', name: 'flag-no', unicode: '1f1f3-1f1f4' }] },
  ];
  await take(event(':flag-no:', { blocks: [{ type: 'rich_text', elements }] }));
  expect(turns.at(-1).message).toBe('🇳🇴');
});

test('replies while users.info is rate-limited for an hour', async () => {
  const { take, api, texts } = await onSlack();
  api.limited = 'users.info';
  await take(event('a'));
  await take(event('b', { user: 'U2' }));
  expect(texts()).toEqual(['a', 'b']);
});

test.each([
  ['characters in a label', 75, (n) => ['a'.repeat(n)], ([first]) => !first.text.text.endsWith('…')],
  ['characters in a value', 2000, (n) => ['a'.repeat(n)], ([first]) => 'value' in first],
  ['buttons in a message', 25, (n) => Array(n).fill('a'), (_, posts) => posts === 1],
  [
    'characters in all values',
    6000,
    (n) => [1500, 1500, 1500, n - 4500].map((size) => 'a'.repeat(size)),
    (_, posts) => posts === 1,
  ],
])('%s: %i', async (_, limit, buttonsOf, fits) => {
  for (const n of [limit, limit + 1]) {
    const { take, api, errors } = await onSlack({ menu: { text: 'Pick', buttons: buttonsOf(n) } });
    await take(event('menu'));
    expect(errors).toEqual([]);
    expect(fits(api.sent.at(-1).blocks.at(-1).elements, api.sent.length)).toBe(n === limit);
  }
});
