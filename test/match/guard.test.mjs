import fc from 'fast-check';
import { createBot } from 'repartee';
import { expect, onTestFinished, test, vi } from 'vitest';
import { compileCommand } from '../../dist/src/match/commands/command.js';
import { ease } from '../../dist/src/match/guard/ease.js';
import { riskOf } from '../../dist/src/match/guard/risk.js';
import { capturesOf } from './bots.mjs';

const RUN = `${'a'.repeat(4000)}!`;

async function turnOf(patterns, text) {
  const responses = patterns.map((pattern, n) => ({ name: `r${n}`, say: 'ok', ...pattern }));
  const bot = await createBot({ classifiers: [], responses });
  const warnings = [];
  bot.on('warning', (warning) => warnings.push(warning));
  return { winner: (await bot.listen(text)).response, warnings };
}

test.each([
  [/^(a+)+$/i, RUN],
  [/^(a|a)*$/u, RUN],
  [/.*a.*b.*c.*\d$/, 'abc'.repeat(1300)],
  [/^(a?){40}a{40}$/, RUN],
  [new RegExp(`^${'a?'.repeat(40)}${'a'.repeat(40)}$`), RUN],
  [/^(?=(a+)+$)/, RUN],
  [/!(?<=b(a+)+!)/, RUN],
  [/^(a*)*\1$/, RUN],
  [/x|(a+)+$/g, `x${RUN}`],
  ['^(\\w+\\s?)+$', RUN],
  ['^(\\w+\\s?)+$', `${'é'.repeat(4000)}!`],
])('%s times out, and the next rule answers', async (command, text) => {
  const { winner, warnings } = await turnOf([{ commands: [command] }, { commands: [/^./] }], text);
  expect(winner).toBe('r1');
  expect(warnings.map(({ code }) => code)).toEqual(['PATTERN_TIMEOUT']);
});

test('an ordinary rule answers after 50 bad ones', async () => {
  const bad = Array.from({ length: 50 }, () => ({ commands: [/^(a+)+$/] }));
  const { winner, warnings } = await turnOf([...bad, { commands: [/!/] }], RUN);
  expect(winner).toBe('r50');
  expect(warnings).toHaveLength(50);
});

test('a phrase runs out of steps', async () => {
  const phrases = [`{a} ${'[x] '.repeat(1600)}y`];
  const { winner, warnings } = await turnOf([{ phrases }, { commands: [/^y/] }], `y ${'x '.repeat(2000)}`);
  expect(winner).toBe('r1');
  expect(warnings.map(({ code }) => code)).toEqual(['PATTERN_TIMEOUT']);
});

test('a good rule keeps its turn on a machine so slow that one bad rule uses up all the time', async () => {
  let milliseconds = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (milliseconds += 200));
  vi.spyOn(process, 'cpuUsage').mockImplementation(() => ({ user: milliseconds * 1000, system: 0 }));
  onTestFinished(() => vi.restoreAllMocks());
  const { winner, warnings } = await turnOf([{ commands: [/^(a+)+$/] }, { commands: [/!/] }], RUN);
  expect(winner).toBe('r1');
  expect(warnings).toHaveLength(1);
});

test('guarded and plain results agree', async () => {
  const atom = fc.constantFrom('a', 'b', '.', '\\w', '(a|ab)', '(a+)', '(b?a)', '(?:(?=a).)');
  const piece = fc.tuple(atom, fc.constantFrom('', '*', '+?', '?', '{1,3}')).map((parts) => parts.join(''));
  const regexes = fc
    .tuple(fc.array(piece, { minLength: 1, maxLength: 4 }), fc.constantFrom('', 'i', 'u', 'y', 'v'))
    .map(([pieces, flags]) => new RegExp(pieces.join(''), flags));
  const texts = fc
    .array(fc.constantFrom('a', 'b', 'A', '!'), { minLength: 1, maxLength: 8 })
    .map((all) => all.join(''));
  const agree = async (regex, text) => {
    const hit = new RegExp(regex).exec(text);
    expect(await capturesOf({ commands: [regex] }, text)).toEqual(hit ? { ...[...hit] } : undefined);
  };
  await fc.assert(fc.asyncProperty(regexes, texts, agree), { seed: 4, numRuns: 200 });
});

test('a long run of optional parts matches, and captures', async () => {
  const commands = [new RegExp(`${'(?:a?|b?)'.repeat(24)}(zzzz)`)];
  expect(await capturesOf({ commands }, 'aazzzz')).toEqual({ 0: 'aazzzz', 1: 'zzzz' });
});

test('an eased regex has the matches and groups of the plain one', () => {
  const { sequence } = fc.letrec((tie) => ({
    group: fc
      .tuple(fc.constantFrom('(', '(?:'), fc.array(tie('sequence'), { minLength: 1, maxLength: 2 }))
      .map(([open, alternatives]) => `${open}${alternatives.join('|')})`),
    atom: fc.oneof({ maxDepth: 2 }, fc.constantFrom('a', 'b', '.', '[^a]', '\\1', '(a|)'), tie('group')),
    piece: fc.oneof(
      { weight: 5, arbitrary: fc.tuple(tie('atom'), fc.constantFrom('', '?', '??', '*', '{0,2}', '{2}')) },
      { weight: 1, arbitrary: fc.tuple(fc.constantFrom('\\b', '(?=a|b?b)', '(?<=(a?)|b)', '(?!a?b)')) },
    ),
    sequence: fc.array(tie('piece'), { maxLength: 3 }).map((pieces) => pieces.flat().join('')),
  }));
  const texts = fc.string({ unit: fc.constantFrom('a', 'b', 'A', ' '), maxLength: 4 });
  const agree = (source, flags, text) => {
    const plain = new RegExp(`(x)?${'y?'.repeat(9)}${source}`, flags);
    const eased = ease(plain);
    expect(eased.source).not.toBe(plain.source);
    expect([...text.matchAll(eased)]).toEqual([...text.matchAll(plain)]);
  };
  fc.assert(fc.property(sequence, fc.constantFrom('g', 'gi', 'gu', 'gdy'), texts, agree), { seed: 5, numRuns: 400 });
});

test('only a pattern that blows up is a risk', () => {
  const kindOf = (command) => riskOf(compileCommand(command))?.kind;
  expect([/^(a+)+$/, '^(\\w+\\s?)+$', /.*a.*b.*c.*\d$/].map(kindOf)).toEqual([
    'exponential',
    'exponential',
    'polynomial',
  ]);
  const ordinary = [/^(.*?(\bhello\b)[^$]*)$/i, /\ba\b.*\bb\b/i, '(\\w+\\s)+', /[\w.]+@\w+(\.\w+)+/];
  expect(ordinary.filter(kindOf)).toEqual([]);
});

test('a risky-looking rule answers after a bad one', async () => {
  const { winner } = await turnOf([{ commands: [/^(a+)+$/] }, { commands: [/^(a+)+!$/] }], RUN);
  expect(winner).toBe('r1');
});

test('an ordinary phrase reads a long message', async () => {
  const captures = await capturesOf({ phrases: ['send {what} to {whom}'] }, `send ${'x '.repeat(2000)}to Ana`);
  expect(captures.whom).toBe('Ana');
});
