// What release 7cefe09 left on disk must stay readable. write.mjs shows the conversations that the fixtures hold.
import { cpSync } from 'node:fs';
import path from 'node:path';
import { Redis } from 'ioredis';
import { loadBot } from 'repartee';
import { redisStore, sqliteStore } from 'repartee/stores';
import { describe, expect, onTestFinished, test } from 'vitest';
import { runCli } from '../support/cli.mjs';
import { tempFolder } from '../support/files.mjs';
import { hasRedis, startRedis } from '../support/redis.mjs';
import redisKeys from './fixtures/redis.json';

const fixture = (name) => path.join(import.meta.dirname, 'fixtures', name);
const A_MINUTE_LATER = Date.parse('2025-03-05T12:01:00Z');

function sqlite() {
  const file = path.join(tempFolder(), 'sessions.db');
  cpSync(fixture('sessions.db'), file);
  return sqliteStore(file, { namespace: 'desk' });
}

async function redis() {
  const server = await startRedis();
  onTestFinished(server.stop);
  const client = new Redis(server.url);
  await client.mset(redisKeys);
  client.disconnect();
  return redisStore(server.url, { namespace: 'desk' });
}

describe.each([['SQLite', sqlite], ...(hasRedis ? [['Redis', redis]] : [])])('a released %s store', (_, store) => {
  async function open() {
    const actions = { pay: () => expect.unreachable('paid twice') };
    const bot = await loadBot(fixture('bot.yaml'), { store: await store(), actions, clock: () => A_MINUTE_LATER });
    onTestFinished(() => bot.close());
    return bot;
  }

  test.each([
    ['finishes a form', 'form', '7pm', ['4 on 2025-03-06 at 19:00.']],
    ['counts earlier bad answers', 'missed', 'hmm', ['Nothing is booked.']],
    ['returns from a digression', 'digressed', '555 0100', ['We will call 555 0100.', 'Which day?']],
    ['keeps variables', 'counter', 'count', ['Count 3.']],
    ['takes the answer to a "did you mean"', 'unsure', 'the lost one', ['Blocked. You wrote: it is about my card']],
  ])('%s', async (_, userId, message, texts) => {
    const { replies } = await (await open()).listen(message, { userId });
    expect(replies.map(({ text }) => text)).toEqual(texts);
  });

  test('takes an agenda, and its records stay as they were', async () => {
    const opened = await store();
    onTestFinished(() => opened.close());
    const record = await opened.get('user:form');
    expect(await opened.agenda.first('timers', 9)).toEqual([]);
    await opened.agenda.add('timers', 'user:form', A_MINUTE_LATER);
    expect(await opened.agenda.first('timers', 9)).toEqual([{ key: 'user:form', at: A_MINUTE_LATER }]);
    expect(JSON.parse(await opened.get('user:form'))).toEqual(JSON.parse(record));
  });

  test('remembers a messageId', async () => {
    const turn = await (await open()).listen('pay', { userId: 'payer', messageId: 'm0' });
    expect(turn.repeated).toBe(true);
    expect(turn.replies).toEqual([{ text: 'Receipt R-1.' }]);
    expect(turn.vars).toEqual({ receipt: { id: 'R-1', items: ['thé', 2.5, true] } });
  });
});

test('a released message log replays with no change', () => {
  const result = runCli(['replay', fixture('bot.yaml'), fixture('messages.log')]);
  expect(result).toMatchObject({ status: 0, stdout: '10 turns, 0 changed.\n', stderr: '' });
});
