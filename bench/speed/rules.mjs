import Craneo from 'craneo';
import RiveScript from 'rivescript';
import { createBot } from '../../dist/src/index.js';
import { printTable } from '../table.mjs';
import { format, perMessage, target } from './measure.mjs';
import { ruleOf, ruleResponses, wordPairs } from './recipe.mjs';

const TIMES_CRANEO = new Map([[10], [100], [1000, 5], [10_000, 50]]);
const NONE = 'commandNotFound';
const USERS = Array.from({ length: 100 }, (_, index) => ({ userId: `u${index}` }));

async function ours(pairs, messages) {
  const bot = await createBot({ responses: ruleResponses(pairs) }).ready();
  const run = await perMessage((text, index) => bot.listen(text, USERS[index % USERS.length]), messages);
  return { ...run, answers: run.answers.map((turn) => turn.response) };
}

function craneo(pairs, messages) {
  let chosen;
  const entry = (name, commands) => ({ name, commands, response: () => void (chosen = name) });
  const bot = Craneo({
    responseList: [...pairs.map((pair, index) => entry(String(index), [ruleOf(pair)])), entry(NONE, [])],
  });
  return perMessage((text) => (bot.listen(text), chosen), messages, pairs.length > 1000 ? 1 : undefined);
}

function rivescript(pairs, messages) {
  const bot = new RiveScript();
  bot.stream([...pairs.map(([a, b], index) => `+ [*] ${a} [*] ${b} [*]\n- ${index}`), `+ *\n- ${NONE}`].join('\n'));
  bot.sortReplies();
  return perMessage((text, index) => bot.reply(USERS[index % USERS.length].userId, text), messages, 1);
}

export async function rules(read) {
  const messages = read('clinc150/test').map(({ text }) => text);
  const rows = [];
  for (const [count, least] of TIMES_CRANEO) {
    const pairs = wordPairs(read('clinc150/train'), count);
    const mine = await ours(pairs, messages);
    const peers = [['craneo 1.0.7', craneo, least], ...(count === 10 ? [['RiveScript', rivescript, 50]] : [])];
    for (const [name, contender, wanted] of peers) {
      const peer = await contender(pairs, messages);
      const ratio = peer.warm / mine.warm;
      const same = mine.answers.filter((answer, index) => answer === peer.answers[index]).length;
      rows.push([
        format(count),
        name,
        ...[peer.warm, mine.warm].map(format),
        wanted ? target(ratio, { least: wanted }) : format(ratio),
        `${format(peer.cold)} / ${format(mine.cold)}`,
        // RiveScript reorders its triggers and strips punctuation, so it may rightly choose otherwise.
        contender === craneo ? target(same, { least: messages.length }) : format(same),
      ]);
    }
  }
  const heading = [
    'Rules',
    'Peer',
    'Its time',
    'Repartee',
    'Times faster',
    'First pass',
    `Same rule, of ${messages.length}`,
  ];
  printTable('Many rules, in µs a message', [heading, ...rows]);
}
