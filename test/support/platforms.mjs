import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { createBot } from 'repartee';
import { onTestFinished } from 'vitest';

/** Serves a loopback API until the test ends. `answer(method, body)` gives its JSON. */
export async function mockApi(answer) {
  const server = createServer(async (request, response) => {
    const result = await answer(request.url.split('/').at(-1), await text(request));
    response
      .writeHead(result.error_code ?? 200, { 'content-type': 'application/json', ...result.headers })
      .end(JSON.stringify(result));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** A bot that answers `menu` with the given replies, fails on `fail` and echoes the rest. `turns` lists what it ran. */
export function echoBot({ menu, store, definition } = {}) {
  const turns = [];
  const action = ({ bot: { message }, client, vars, say }) => {
    if (message === 'fail') throw new Error('No luck.');
    vars.count = (vars.count ?? 0) + 1;
    turns.push({ message, client, count: vars.count });
    say(message === 'menu' ? menu : message);
  };
  const responses = [...(definition?.responses ?? []), { name: 'commandNotFound', action }];
  const bot = createBot({ ...definition, responses, classifiers: [] }, { store });
  const warnings = [];
  bot.on('warning', ({ message }) => warnings.push(message));
  onTestFinished(() => bot.close());
  return { bot, turns, warnings };
}
