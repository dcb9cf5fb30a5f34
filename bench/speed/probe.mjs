// Runs in a process of its own, with --expose-gc, so that one measurement's memory does not count in the next.
import { readFileSync } from 'node:fs';
import { createBot } from '../../dist/src/index.js';
import { timed } from './measure.mjs';
import { ruleResponses } from './recipe.mjs';

const MB = 2 ** 20;
const { kind, input } = JSON.parse(readFileSync(0, 'utf8'));

const loaders = {
  rules: () => createBot({ responses: ruleResponses(input) }).ready(),
  examples: () => createBot({ classifiers: 'linear', responses: input }).ready(),
  async sessions() {
    const responses = { commands: '.', set: { name: '{{ message }}' }, next: 'ask' };
    const bot = createBot({ responses, chains: { ask: [] } });
    for (let user = 0; user < input; user++) await bot.listen(`Visitor ${user}`, { userId: `user-${user}` });
    return bot;
  },
};

function held() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / MB;
}

const before = held();
const { result, milliseconds } = await timed(loaders[kind]);
console.log(JSON.stringify({ milliseconds, held: held() - before, peak: process.resourceUsage().maxRSS / 1024 }));
await result.close();
