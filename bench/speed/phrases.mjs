import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import * as today from '../../dist/src/index.js';
import { dataFolder } from '../data.mjs';
import { printTable } from '../table.mjs';
import { format, perMessage, target } from './measure.mjs';
import { HASSIL, RELEASE, hassil, released } from './phrase-peers.mjs';

async function unlessMissing(name, measure) {
  try {
    return { name, ...(await measure()) };
  } catch (error) {
    console.log(`Skipping ${name}: ${error.message.split('\n')[0]}\n`);
    return undefined;
  }
}

export async function phrases(read) {
  const file = join(dataFolder(), 'home-assistant/bot.json');
  if (!existsSync(file)) return console.log(`Skipping the phrases, as there is no ${file}.\n`);
  const definition = JSON.parse(readFileSync(file, 'utf8'));
  const rows = read('home-assistant/test');
  const messages = rows.map(({ text }) => text);
  async function turns({ loadBot }, passes) {
    const bot = await loadBot(file, { cache: false });
    return perMessage((text) => bot.listen(text), messages, passes);
  }

  const ours = { name: 'Repartee', ...(await turns(today)) };
  const release = await unlessMissing(`Repartee ${RELEASE}`, () => turns(released(), 3));
  const peer = await unlessMissing(`hassil ${HASSIL}`, () => hassil(definition, messages, 1));

  const right = ({ answers }) =>
    answers.filter(({ response }, at) => response?.startsWith(`${rows[at].intent}_`)).length;
  const same = ({ answers }, keys) =>
    answers.filter((answer, at) => keys.every((key) => isDeepStrictEqual(answer[key], release.answers[at][key])))
      .length;
  const line = (one) => [
    one.name,
    ...[one.cold, one.warm, one.cold / ours.cold].map(format),
    one === release ? target(one.warm / ours.warm, { least: 10 }) : format(one.warm / ours.warm),
    format(right(one)),
    release ? format(same(one, ['response'])) : '',
    release && one === ours ? target(same(one, ['response', 'captures']), { least: rows.length }) : '',
  ];
  printTable(
    `Home Assistant's ${definition.responses.length} phrases and ${format(rows.length)} messages, in µs a message`,
    [
      [
        '',
        'First pass',
        'Warm',
        "Times Repartee's first pass",
        'Times warm (aim 30)',
        'Right',
        `Response as ${RELEASE}`,
        'Captures too',
      ],
      ...[ours, release, peer].filter(Boolean).map(line),
    ],
  );
}
