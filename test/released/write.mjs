// Wrote the fixtures: `node test/released/write.mjs <a built checkout of 7cefe09>`. They stand for what users have on
// disk, so never write them again to make a test pass.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { Redis } from 'ioredis';
import { startRedis } from '../support/redis.mjs';

const released = createRequire(path.resolve(process.argv[2], 'package.json'));
const { loadBot } = released('repartee');
const { redisStore, sqliteStore } = released('repartee/stores');
const { record } = released('./dist/src/authoring/log/record.js');

const fixture = (name) => path.join(import.meta.dirname, 'fixtures', name);
const CONVERSATIONS = {
  form: ['book for 4 tomorrow'],
  missed: ['book for 2', 'hmm'],
  digressed: ['book for 6', 'call me'],
  counter: ['count', 'hello', 'count'],
  payer: ['pay'],
  unsure: ['it is about my card'],
};

async function converse(store, log) {
  const bot = await loadBot(fixture('bot.yaml'), {
    store,
    actions: { pay: ({ vars }) => void (vars.receipt = { id: 'R-1', items: ['thé', 2.5, true] }) },
    clock: () => Date.parse('2025-03-05T12:00:00Z'),
    // SQLite expires rows by the real clock, and these must not expire.
    limits: { sessionLife: '365000d' },
  });
  if (log) record(bot, log);
  for (const [userId, messages] of Object.entries(CONVERSATIONS)) {
    for (const [index, message] of messages.entries()) {
      await bot.listen(message, { userId, messageId: `m${index}`, timezone: 'UTC' });
    }
  }
  await bot.close();
}

await converse(sqliteStore(fixture('sessions.db'), { namespace: 'desk' }), fixture('messages.log'));

const server = await startRedis();
await converse(redisStore(server.url, { namespace: 'desk' }));
const redis = new Redis(server.url);
const keys = {};
for (const key of (await redis.keys('*')).sort()) keys[key] = await redis.get(key);
writeFileSync(fixture('redis.json'), `${JSON.stringify(keys, null, 2)}\n`);
redis.disconnect();
await server.stop();
