import type { FastifyInstance, RouteShorthandOptions } from 'fastify';
import type { Bot } from '../../engine/bot.js';
import { DEFAULT_SESSION, LONGEST_ID } from '../../engine/request.js';
import { isTrusted, type Judge } from './access.js';
import { readBody, readSay, readText, type Body } from './body.js';
import { Refusal } from './failure.js';
import { registerInboxPage } from './inbox-page.js';

const USER = 'user:';

/** The staff's page and what it calls. These go by a session's key, so they hold whatever the bot's `sessionKey`. */
export function registerInbox(app: FastifyInstance, bot: Bot, judge: Judge, trusted: RouteShorthandOptions): void {
  registerInboxPage(app, bot.name, (request) => isTrusted(judge(request)));
  app.get('/inbox/conversations', trusted, async () => ({
    now: bot.runtime.clock(),
    conversations: await bot.outreach.inbox(),
  }));
  app.get('/inbox/conversation', trusted, ({ query }) => bot.outreach.conversation(readKey(query as Body)));
  app.post('/inbox/answer', trusted, async (request) => {
    const body = readBody(request.body, '{"key":"user:ann","say":"Hello."}');
    const key = readKey(body);
    await bot.outreach.push(key, readSay(body), key === DEFAULT_SESSION ? {} : { userId: key.slice(USER.length) });
    return { pushed: true };
  });
  app.post('/inbox/hand-back', trusted, async ({ body }) => ({
    handedBack: await bot.outreach.handBack(readKey(readBody(body, '{"key":"user:ann"}'))),
  }));
}

function readKey(body: Body): string {
  const key = readText(body, 'key');
  if (key === DEFAULT_SESSION || (key.startsWith(USER) && key.length <= USER.length + LONGEST_ID)) return key;
  throw new Refusal(400, 'key must be one that /inbox/conversations gave, such as "user:ann".');
}
