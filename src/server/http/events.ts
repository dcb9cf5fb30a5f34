import type { Bot } from '../../engine/bot.js';
import { keyOf } from '../../engine/request.js';
import { isTrusted } from './access.js';
import { readId, readUserId, type Body } from './body.js';
import { Clients } from './clients.js';
import type { Call } from './desk.js';
import { Refusal } from './failure.js';
import type { OpenStreams } from './open-streams.js';
import { refuseOtherSites } from './origin.js';
import { sessionOf, visitorId } from './visitors.js';

/** Answers `GET /events` with what waits for a user, and then with whatever is pushed to them. */
export function eventsOf(bot: Bot, streams: OpenStreams): (call: Call) => void {
  const clients = new Clients(bot);

  function userOf({ request, reply, access }: Call, query: Body): string {
    const userId = readUserId(query);
    if (userId === undefined) {
      return keyOf(clients.visitor(visitorId(sessionOf(request, reply, query.session)), {}), bot.sessionKey);
    }
    if (isTrusted(access)) return clients.find(String(userId)).key;
    throw new Refusal(401, 'userId needs the API token. Send it as a Bearer token, or leave userId out.');
  }

  return (call) => {
    const { request, reply, access } = call;
    // The last event's id acknowledges replies, which are then gone.
    refuseOtherSites(request, reply);
    const query = request.query as Body;
    const key = userOf(call, query);
    const sent = request.headers['last-event-id'] || query.lastEventId || undefined;
    const lastId = readId({ 'Last-Event-ID': sent }, 'Last-Event-ID')?.toString();
    // A caller who left during an earlier hook has had their `close` event.
    if (reply.raw.destroyed) return void reply.hijack();
    const stream = streams.open(reply, key, isTrusted(access) ? undefined : request.ip);
    const stop = bot.outreach.stream(key, lastId, (id, replies, marks) => stream.send(id, { replies, ...marks }));
    reply.raw.once('close', stop);
  };
}
