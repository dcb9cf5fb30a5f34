import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Teaching } from '../../../web/protocol.js';
import { Refusal } from '../http/failure.js';
import { isCrossOrigin } from '../http/origin.js';
import { registerPage } from './page.js';
import { playgroundPage } from './playground-page.js';
import type { Playground } from './playground.js';

const bodyWith = (key: string, type: string): object => ({
  schema: { body: { type: 'object', required: [key], properties: { [key]: { type } } } },
});

const TEXT = { type: 'string' };
const teaching = {
  type: 'object',
  required: ['id', 'message', 'list', 'response'],
  properties: { id: TEXT, message: TEXT, list: { ...TEXT, nullable: true }, response: TEXT, move: { type: 'boolean' } },
};

/** The playground's page, and the routes that it calls. Each change answers with the whole state. */
export function registerPlayground(app: FastifyInstance, playground: Playground): void {
  app.addHook('onRequest', (request, reply, next) => {
    reply.header('cache-control', 'no-store');
    const refused = isCrossOrigin(request) && !isLink(request);
    next(refused ? new Refusal(403, 'The playground answers its own page only.') : undefined);
  });
  registerPage(app, playgroundPage);
  app.get<{ Querystring: { seen?: string } }>('/state', (request, reply) =>
    request.query.seen === playground.revision ? reply.code(204).send() : reply.send(playground.state),
  );
  app.post<{ Body: { message: string } }>('/messages', bodyWith('message', 'string'), async ({ body }) => {
    await playground.send(body.message);
    return playground.state;
  });
  app.post<{ Body: { client: object } }>('/client', bodyWith('client', 'object'), ({ body }) => {
    playground.setClient(body.client);
    return playground.state;
  });
  // It names no file: the loader's own places say where an example goes.
  app.post<{ Body: Teaching }>('/teach', { schema: { body: teaching } }, async ({ body }) => {
    await playground.teach(body);
    return playground.state;
  });
  app.post('/hand-back', async () => {
    await playground.handBack();
    return playground.state;
  });
  app.post('/restart', async () => {
    await playground.restart();
    return playground.state;
  });
}

/** Another site may link to the page, and do nothing else. */
function isLink({ headers, method, url }: FastifyRequest): boolean {
  return method === 'GET' && url === '/' && headers['sec-fetch-dest'] === 'document';
}
