// One contender, in a process of its own: `echo`, or a store. It ends when its parent does.
import { createRequire } from 'node:module';
import { fastify } from 'fastify';

// bench/ is a package of its own, so the name `repartee` resolves only from the root.
const require = createRequire(new URL('../../package.json', import.meta.url));

function echo() {
  return fastify().post('/messages', async (request) => request.body);
}

function repartee(spec) {
  const count = ({ vars }) => void (vars.count = (vars.count ?? 0) + 1);
  const responses = [{ name: 'count', commands: '\\badd\\b', action: count, say: 'That makes {{ vars.count }}.' }];
  const bot = require('repartee').createBot({ responses }, { store: require('repartee/stores').openStore(spec) });
  return require('repartee/server').createServer(bot);
}

const app = process.argv[2] === 'echo' ? echo() : repartee(process.argv[2]);
await app.listen({ host: '127.0.0.1', port: 0 });
process.on('disconnect', () => process.exit());
process.on('message', () => {
  globalThis.gc();
  process.send(process.memoryUsage.rss());
});
process.send(app.server.address().port);
