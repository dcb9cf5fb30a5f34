import path from 'node:path';
import { sqliteStore } from 'repartee/stores';
import { describe, expect, test, vi } from 'vitest';
import { tempFolder } from '../support/files.mjs';
import { event, onSlack } from '../support/slack.mjs';
import { group, message, onTelegram } from '../support/telegram.mjs';

const deploy = ({ say, push }) => {
  void push('pushed');
  say(['one', 'two']);
};
const definition = {
  responses: [
    { name: 'deploy', commands: ['^deploy'], action: deploy },
    { name: 'remind', commands: ['^remind'], say: 'Noted', later: { after: 1, run: 'ring' } },
    { name: 'ring', say: 'Ring' },
    { name: 'human', commands: ['^human'], say: 'Wait', handOff: true },
  ],
};

const until = (check) => vi.waitFor(check, { timeout: 10_000 });

/** Gives a new connection to one database each time, as another process would have. */
function database() {
  const file = path.join(tempFolder(), 'bot.db');
  return () => sqliteStore(file);
}

describe.each([
  {
    name: 'Telegram',
    start: onTelegram,
    said: message,
    inThread: { chat: group, is_topic_message: true, message_thread_id: 7, reply_to_message: { from: { id: 99 } } },
    place: { chat_id: group.id, message_thread_id: 7 },
    otherId: 98,
    refusal: 403,
    hitch: 429,
  },
  {
    name: 'Slack',
    start: onSlack,
    said: event,
    inThread: { type: 'app_mention', channel: 'C1', thread_ts: '0.1' },
    place: { channel: 'C1', thread_ts: '0.1' },
    otherId: 'T2',
    refusal: 'is_archived',
    hitch: 'ratelimited',
  },
])('$name', ({ start, said, inThread, place, otherId, refusal, hitch }) => {
  async function met(settings, more) {
    const app = await start({ definition, ...settings });
    await app.take(said('hi', more, settings?.id));
    return { ...app, user: { userId: app.turns[0].client.userId } };
  }

  test("a timer and a push reach the user's thread", async () => {
    const { bot, user, take, api, texts } = await met({}, inThread);
    await take(said('remind', inThread));
    await until(() => expect(texts()).toEqual(['hi', 'Noted', 'Ring']));
    await bot.push({ markdown: '**Done**' }, user);
    await until(() => expect(api.sent.slice(2)).toMatchObject([place, { ...place, text: 'Done' }]));
  });

  test("an action's push follows the turn's replies", async () => {
    const { take, texts } = await start({ definition });
    await take(said('deploy'));
    await until(() => expect(texts()).toEqual(['one', 'two', 'pushed']));
  });

  test('and does so when another process is after it too', async () => {
    const open = database();
    const store = open();
    const lock = vi.spyOn(store, 'lock');
    const apps = [await start({ definition, store: open() }), await start({ definition, store, withApi: true })];
    const sent = [];
    for (const { api } of apps) {
      api.refuse = async (_, { text }) => {
        if (text === 'one') await until(() => expect(lock).toHaveBeenCalled());
        if (text) sent.push(text);
      };
    }
    await apps[0].take(said('deploy'));
    await until(() => expect(sent).toEqual(['one', 'two', 'pushed']));
  });

  test('after a restart a push is sent before any update, by its own bot alone', async () => {
    const open = database();
    const { bot, user } = await met({ store: open() });
    await bot.close();
    const other = await met({ store: open(), withApi: true, id: otherId });
    await other.bot.push('Yours', user);
    await other.bot.push('Mine', other.user);
    await until(() => expect(other.texts()).toContain('Mine'));
    const again = await start({ store: open(), withApi: true });
    await until(() => expect([again.texts(), other.texts()]).toEqual([['Yours'], ['hi', 'Mine']]));
  });

  test('a refused push is dropped, and a limited one goes on where it failed', async () => {
    const { bot, user, api, texts, warnings } = await met();
    const failures = new Map(Object.entries({ lost: refusal, two: hitch }));
    api.refuse = (_, { text }) => [failures.get(text), failures.delete(text)][0];
    for (const replies of ['lost', ['one', 'two'], 'three']) await bot.push(replies, user);
    await until(() => expect(texts()).toEqual(['hi', 'one', 'two', 'three']));
    expect(warnings).toEqual([expect.stringContaining('dropped'), expect.stringContaining('tried again')]);
  });

  test('a handed-off user hears only the staff', async () => {
    const { bot, user, take, texts } = await met();
    for (const text of ['human', 'anyone?', '/start']) await take(said(text));
    await bot.push('Here', user);
    await until(() => expect(texts()).toEqual(['hi', 'Wait', 'Here']));
  });

  test('onError answers a failing turn', async () => {
    const { take, texts } = await start({ definition: { onError: 'Sorry' } });
    await take(said('fail'));
    expect(texts()).toEqual(['Sorry']);
  });
});

test('Slack is asked again whose client it is', async () => {
  const open = database();
  const before = await onSlack({ store: open() });
  await before.take(event('hi'));
  await before.bot.close();
  let asked = 0;
  const refuse = (method) => method === 'auth.test' && ++asked === 1;
  const { bot, texts, warnings } = await onSlack({ store: open(), withApi: true, refuse });
  await bot.push('Back', { userId: before.turns[0].client.userId });
  await until(() => expect(texts()).toEqual(['Back']));
  expect(warnings).toEqual([expect.stringContaining('"api"')]);
});

const hello = { name: 'hello', say: 'Hello' };
const own = { name: 'own', commands: ['^/start gift'], say: 'A gift' };

test.each([
  [{ greeting: 'hello', responses: [hello, own] }, ['Hello', 'Hello', 'A gift', '/started']],
  [{ responses: [hello] }, ['/start', '/start ad', '/start gift', '/started']],
])('/start runs the greeting, once, unless a command matches (%#)', async (definition, expected) => {
  const { take, texts } = await onTelegram({ definition });
  const updates = ['/start', '/start@PizzaBot ad', '/start gift', '/started'].map((text) => message(text));
  for (const update of [...updates, updates[0]]) await take(update);
  expect(texts()).toEqual(expected);
});
