// How long one turn holds the event loop when patterns and message are as bad as they can be.
import { createBot } from '../dist/src/index.js';

const many = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const commands = (count, make) => many(count, (n) => ({ commands: [make(n)] }));
const run = `${'a'.repeat(4095)}!`;
const cases = [
  ['One exponential regex', commands(1, () => /^(a+)+$/i), run],
  ['One polynomial regex', commands(1, () => /.*a.*b.*c.*\d$/), 'abc'.repeat(1365)],
  ['50 exponential regexes', commands(50, (n) => new RegExp(`^(a+)+b{0,${n}}$`)), run],
  ['1,000 quadratic regexes', commands(1000, (n) => new RegExp(`\\w+\\s{1,${n + 1}}$`)), run],
  ['50 regexes of 30 optional letters', commands(50, (n) => new RegExp(`${'a?'.repeat(30)}aaaa${n}?$`, 'i')), run],
  ['An exponential bare command, not ASCII', commands(1, () => '^(\\w+\\s?)+$'), `${'é'.repeat(4095)}!`],
  ['50 bare commands to compile for Unicode', commands(50, (n) => `\\bcaf\\b.{0,${n}}`), 'un café'],
  [
    '50 phrases of six any-order wildcards',
    many(50, (n) => ({ phrases: [`({a};{b};{c};{d};{e};{f}) y [z${n}]`] })),
    `y ${'x '.repeat(2040)}`,
  ],
  [
    'Six wildcards and 1,600 options',
    [{ phrases: [`{a} {b} {c} {d} {e} {f} ${'[x] '.repeat(1600)}y`] }],
    `y ${'x '.repeat(2040)}`,
  ],
];

export async function measureGuard() {
  const rows = [];
  for (const [name, patterns, text] of cases) {
    const bot = await createBot({
      classifiers: [],
      responses: patterns.map((pattern) => ({ ...pattern, say: 'hit' })),
    });
    bot.on('warning', () => {});
    let milliseconds = 0;
    for (let turn = 0; turn < 3; turn++) {
      const start = performance.now();
      await bot.listen(text);
      milliseconds = Math.max(milliseconds, performance.now() - start);
    }
    rows.push({ name, milliseconds });
  }
  return rows;
}
