import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { copiesOf, csvOf, inScope } from '../data.mjs';
import { printTable } from '../table.mjs';
import { format, target } from './measure.mjs';

const PROBE = fileURLToPath(new URL('scale-probe.mjs', import.meta.url));
const MARKERS = 'amber birch coral delta ember fjord grove heron ivory jade'.split(' ');
const shift = (letter, by) => String.fromCharCode(97 + ((letter.charCodeAt(0) - 97 + by) % 26));

/** Ways to tell the copies of a text apart. The first makes near twins of the intents, the second ten times the words. */
const COPIES = {
  'a marker word': (text, copy) => `${text} ${MARKERS[copy]}`,
  'other words': (text, copy) => text.toLowerCase().replace(/[a-z]/g, (letter) => shift(letter, copy)),
};

function writeBot(folder, use, examples, messages) {
  const responses = [...new Set(examples.map(({ intent }) => intent))].map(
    (name) => `  - { name: ${name}, say: ok }\n`,
  );
  writeFileSync(join(folder, 'examples.csv'), csvOf(examples));
  writeFileSync(
    join(folder, 'bot.yaml'),
    `classifiers: ${use}\nexamples: examples.csv\nresponses:\n${responses.join('')}`,
  );
  writeFileSync(join(folder, 'messages.json'), JSON.stringify(messages));
}

export function scale(read) {
  const [train, test] = [read('clinc150/train'), read('clinc150/test')].map(inScope);
  const folder = mkdtempSync(join(tmpdir(), 'repartee-scale-'));
  const probe = (how, use) => JSON.parse(execFileSync(process.execPath, [PROBE, folder, how, use]));
  const rows = [];
  try {
    for (const [kind, change] of Object.entries(COPIES)) {
      for (const use of ['naive-bayes', 'linear']) {
        const write = (copies) => {
          const messages = copiesOf(test, copies, change).filter((_, at) => at % (copies + 1) === 0);
          writeBot(folder, use, copiesOf(train, copies, change), messages);
        };
        write(1);
        const small = probe('no cache', use);
        write(10);
        for (const how of ['no cache', 'createBot', 'empty cache', 'full cache']) {
          const { seconds, peak, microseconds, right } = probe(how, use);
          const times = how === 'no cache' ? target(seconds / small.seconds, { most: 15 }) : '';
          const turns = [format(microseconds), format(right)];
          rows.push([kind, use, how, format(seconds), times, target(peak, { most: 800 }), ...turns]);
        }
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  printTable('150,000 examples in 1,500 intents', [
    ['Copies differ by', 'Classifier', 'Load', 'Seconds', 'Times 15,000', 'Peak MB', 'µs a turn', 'Right, %'],
    ...rows,
  ]);
}
