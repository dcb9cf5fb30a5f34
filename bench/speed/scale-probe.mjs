// Loads the bot that scale.mjs wrote, in a process of its own, so that the peak of its memory can be read.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createBot, loadBot } from '../../dist/src/index.js';
import { readRows, responsesOf } from '../data.mjs';
import { perMessage, timed } from './measure.mjs';

const [folder, how, classifiers] = process.argv.slice(2);

const { result: bot, milliseconds } = await timed(() =>
  how === 'createBot'
    ? createBot({ classifiers, responses: responsesOf(readRows(join(folder, 'examples.csv'))) }).ready()
    : loadBot(join(folder, 'bot.yaml'), how === 'no cache' ? { cache: false } : {}),
);
const messages = JSON.parse(readFileSync(join(folder, 'messages.json'), 'utf8'));
const { answers, cold } = await perMessage(async ({ text }) => (await bot.listen(text)).response, messages, 0);
const right = (100 * messages.filter(({ intent }, at) => answers[at] === intent).length) / messages.length;
const peak = process.resourceUsage().maxRSS / 1024;
console.log(JSON.stringify({ seconds: milliseconds / 1000, peak, microseconds: cold, right }));
await bot.close();
