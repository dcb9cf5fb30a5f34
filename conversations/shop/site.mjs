// The shop's own site, apart from the bot: a page that carries the widget, and the order API.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';

const ORDERS = new Map(Object.entries({ 1001: 'on its way', 1002: 'being packed', 1003: 'delivered' }));

export async function startSite({ port = 0, background = false, botUrl = () => '' } = {}) {
  const server = createServer(({ url }, response) => {
    const status = ORDERS.get(/^\/api\/orders\/(\d+)$/.exec(url)?.[1]);
    if (status) return response.setHeader('content-type', 'application/json').end(JSON.stringify({ status }));
    if (url !== '/') return response.writeHead(404).end();
    const page = readFileSync(new URL('index.html', import.meta.url), 'utf8');
    return response.setHeader('content-type', 'text/html').end(page.replace('http://127.0.0.1:3000', botUrl()));
  });
  if (background) server.unref().on('connection', (socket) => socket.unref());
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, server };
}
