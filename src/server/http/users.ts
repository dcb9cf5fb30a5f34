import type { FastifyInstance } from 'fastify';
import type { Bot } from '../../engine/bot.js';
import { LONGEST_ID } from '../../engine/request.js';
import { isTrusted, type Judge } from './access.js';
import { Refusal } from './failure.js';
import { keysOfUser } from './visitors.js';

const UNREACHED = 'Message logs and backups are not reached: `repartee forget --log` erases from a log.';

export function registerUsers(app: FastifyInstance, bot: Bot, judge: Judge): void {
  // A wildcard, because the router refuses a parameter of over 100 characters.
  app.delete<{ Params: { '*': string } }>('/users/*', async (request) => {
    if (!isTrusted(judge(request))) throw new Refusal(401, 'Erasing needs the API token. Send it as a Bearer token.');
    const id = request.params['*'];
    if (id === '' || id.length > LONGEST_ID)
      throw new Refusal(400, `Give an id of 1 to ${LONGEST_ID} characters, as in /users/ann.`);
    const erased = (await Promise.all(keysOfUser(id).map((key) => bot.erase(key)))).includes(true);
    return { erased, message: `${erased ? 'The user was erased.' : 'Nothing is stored for this user.'} ${UNREACHED}` };
  });
}
