import type { FastifyInstance, RouteShorthandOptions } from 'fastify';
import type { Bot } from '../../engine/bot.js';
import { LONGEST_ID } from '../../engine/request.js';
import { readBody, readObject, readSay, readText, type Body } from './body.js';
import { Clients, type User } from './clients.js';
import { Refusal } from './failure.js';
import type { Limiter } from './rate.js';

const UNREACHED = 'Message logs and backups are not reached: `repartee forget --log` erases from a log.';

type Path = { Params: { '*': string } };

const deeds = new Map<string, (bot: Bot, user: User, body: Body) => Promise<object>>([
  [
    'push',
    (bot, { key, client }, body) => bot.outreach.push(key, readSay(body), client).then(() => ({ pushed: true })),
  ],
  ['trigger', (bot, { key, client }, body) => bot.outreach.trigger(key, readText(body, 'response'), client)],
  ['hand-back', async (bot, { key }) => ({ handedBack: await bot.outreach.handBack(key) })],
]);

/** The routes have a wildcard, because the router refuses a parameter of over 100 characters. */
export function registerUsers(app: FastifyInstance, bot: Bot, trusted: RouteShorthandOptions, limit?: Limiter): void {
  const clients = new Clients(bot);

  app.delete<Path>('/users/*', trusted, async (request) => {
    const keys = clients.keysOf(checkId(request.params['*']));
    const erased = (await Promise.all(keys.map((key) => bot.erase(key)))).includes(true);
    return { erased, message: `${erased ? 'The user was erased.' : 'Nothing is stored for this user.'} ${UNREACHED}` };
  });

  app.post<Path>('/users/*', trusted, async (request, reply) => {
    const [, id = '', name = ''] = /^(.*)\/([^/]*)$/s.exec(request.params['*']) ?? [];
    const deed = deeds.get(name);
    if (!deed) throw new Refusal(404, 'There is no such route. Post to /users/<id>/push, /trigger or /hand-back.');
    await limit?.(request, reply);
    const body = readBody(request.body ?? {}, '{"say":"Hello."} or {"response":"welcome"}');
    return deed(bot, clients.find(checkId(id), readObject(body, 'client')), body);
  });
}

function checkId(id: string): string {
  if (id !== '' && id.length <= LONGEST_ID) return id;
  throw new Refusal(400, `Give an id of 1 to ${LONGEST_ID} characters, as in /users/ann.`);
}
