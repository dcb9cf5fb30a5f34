import type { FastifyInstance, FastifyRequest } from 'fastify';
import { registerPage } from './page.js';
import { playgroundPage } from './playground-page.js';
import type { Playground } from './playground.js';

const CROSS_SITE = { error: { code: 'ERR_FORBIDDEN', message: 'The playground answers its own page only.' } };

const bodyWith = (key: string, type: string): object => ({
  schema: { body: { type: 'object', required: [key], properties: { [key]: { type } } } },
});

/** The playground's page, and the routes that it calls. Each change answers with the whole state. */
export function registerPlayground(app: FastifyInstance, playground: Playground): void {
  app.addHook('onRequest', (request, reply, next) => {
    reply.header('cache-control', 'no-store');
    if (isCrossSite(request)) reply.code(403).send(CROSS_SITE);
    else next();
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
  app.post('/restart', async () => {
    await playground.restart();
    return playground.state;
  });
}

/** Another site may link to the page, and do nothing else. Another port counts as another site. */
function isCrossSite({ headers, method, url }: FastifyRequest): boolean {
  if (method === 'GET' && url === '/' && headers['sec-fetch-dest'] === 'document') return false;
  const site = headers['sec-fetch-site'] ?? 'none';
  const own = `http://${headers.host}`;
  return (site !== 'none' && site !== 'same-origin') || (headers.origin ?? own) !== own;
}
