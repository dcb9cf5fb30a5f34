import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { responsesOf } from '../data.mjs';
import { printTable } from '../table.mjs';
import { format, median, target } from './measure.mjs';
import { wordPairs } from './recipe.mjs';

const cwd = fileURLToPath(new URL('../..', import.meta.url));
const node = (args, input) => execFileSync(process.execPath, args, { cwd, input, encoding: 'utf8' });
const probe = (kind, input) =>
  JSON.parse(node(['--expose-gc', 'bench/speed/probe.mjs'], JSON.stringify({ kind, input })));

/** Ten times the work may cost this many times as much, and still count as linear. */
const LINEAR = { most: 12 };
const FIRST_ANSWER = `
import { loadBot } from 'repartee';
const turn = await (await loadBot('bench/speed/small.yaml')).listen('are you open today');
if (turn.classifier !== 'naive-bayes') throw new Error('The small bot did not answer.');`;

function startUp(program) {
  const once = () => {
    const start = performance.now();
    node(['--input-type=module', '--eval', program]);
    return performance.now() - start;
  };
  return median(Array.from({ length: 11 }, once));
}

export function footprint(read) {
  const rows = read('clinc150/train');
  const sizes = [
    ['1,000 → 10,000 rules', [1000, 10_000].map((count) => probe('rules', wordPairs(rows, count)))],
    ['1,500 → 15,000 examples', [1500, 15_000].map((count) => probe('examples', responsesOf(rows.slice(0, count))))],
  ];
  const growth = ([small, large], key) => [
    `${format(small[key])} → ${format(large[key])}`,
    target(large[key] / small[key], LINEAR),
  ];
  printTable('Growth', [
    ['', 'Load, ms', 'Times', 'Memory held, MB', 'Times'],
    ...sizes.map(([name, runs]) => [name, ...growth(runs, 'milliseconds'), ...growth(runs, 'held')]),
  ]);
  printTable('Footprint', [
    ['', 'Repartee'],
    ['Training linear on clinc150, peak MB of the process', target(sizes[1][1][1].peak, { most: 500 })],
    ['100,000 idle sessions, MB held', target(probe('sessions', 100_000).held, { most: 100 })],
    [
      'Import and first answer, ms more than an empty process',
      target(startUp(FIRST_ANSWER) - startUp(''), { most: 300 }),
    ],
  ]);
}
