// A bot in a process of its own, which answers the messages that its parent sends.
import { setTimeout as sleep } from 'node:timers/promises';
import { createBot } from 'repartee';
import { openStore } from 'repartee/stores';

let resume;
const add = (pause) => async (context) => {
  const before = context.vars.n ?? 0;
  await pause();
  context.vars.n = before + 1;
};
const hold = () =>
  new Promise((resolve) => {
    resume = resolve;
    process.send({ id: 'holding' });
  });

let bot;
const open = () =>
  createBot({
    store: openStore(process.argv[2], JSON.parse(process.argv[3])),
    responses: [
      { name: 'add', commands: '^add', action: add(() => sleep(1)), say: '{{ vars.n }}' },
      { name: 'hold', commands: '^hold', action: add(hold), say: '{{ vars.n }}' },
      { name: 'read', commands: '^read', say: '{{ vars.n }}' },
    ],
  });

process.on('message', async ({ id, message, userId }) => {
  if (message === 'resume') return resume();
  try {
    const turn = await (bot ??= open()).listen(message, { userId });
    process.send({ id, answer: turn.replies[0].text });
  } catch (error) {
    process.send({ id, answer: error.code ?? error.message });
  }
});
process.send({ id: 'ready' });
