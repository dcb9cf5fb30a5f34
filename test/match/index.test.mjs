import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';

// One loader for all of them: the index tells patterns apart by their class.
const require = createRequire(import.meta.url);
const { compileCommand } = require('../../dist/src/match/commands/command.js');
const { Budget } = require('../../dist/src/match/guard/budget.js');
const { foldUnit } = require('../../dist/src/match/index/fold.js');
const { neededLiterals } = require('../../dist/src/match/index/needs.js');
const { createMatcher } = require('../../dist/src/match/matcher.js');
const { Message } = require('../../dist/src/match/message.js');
const { PatternError } = require('../../dist/src/match/pattern.js');
const { compilePhrase } = require('../../dist/src/match/phrases/phrase.js');

const ALIKE = ['kK\u212a', 'sSſ', 'ßẞ', 'iIİı', 'σςΣ', 'µμΜ', '𐐀𐐨', 'éÉ'].map((letters) => [...letters]);
const LETTERS = [...'abcabcks1_-', ...ALIKE.flat(), '取', '消', '🙂', '\ud801', '\udc01', '\udc02'];
const NOISE = ['', '', '', '', ' ', ' ', 'a', ', ', '\n', 'ſ', '取', '\u200b', '\ud801', 'é'];

/** Makes each pattern together with a function that writes a message likely to match it. */
function generator(seed) {
  const below = (n) => Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * n);
  const pick = (items) => items[below(items.length)];
  const some = (most, make) => Array.from({ length: 1 + below(most) }, make);
  const recase = (letter) => pick(ALIKE.find((set) => set.includes(letter)) ?? [letter.toUpperCase()]);
  const part = (source, ...texts) => ({ source, write: () => pick(texts) });
  const wrap = (open, { source, write }, close, again = (once) => once()) => ({
    source: open + source + close,
    write: () => again(write),
  });
  const sources = (parts, between) => parts.map(({ source }) => source).join(between);
  const all = (parts, between = '', spoken = () => between) => ({
    source: sources(parts, between),
    write: () => parts.map(({ write }) => write()).join(spoken()),
  });
  const any = (parts) => ({ source: sources(parts, '|'), write: () => pick(parts).write() });
  const maybe = (write) => (below(2) ? write() : '');
  const word = () => {
    const letters = some(3, () => pick(LETTERS));
    const spell = (letter) => (letter === '消' ? pick(['消', '，消']) : below(5) ? letter : recase(letter));
    return { source: letters.join(''), write: () => letters.map(spell).join(below(12) ? '' : '\u00ad') };
  };

  const regex = (depth) => any(some(below(3) ? 1 : 3, () => all(some(4, () => element(depth)))));
  function element(depth) {
    const inner = () => (depth ? regex(depth - 1) : word());
    return pick([
      word,
      word,
      word,
      () => wrap('\\b', word(), '\\b', (write) => pick(['', ' ']) + write() + pick(['', ' '])),
      () => part(pick(['\\b', '\\b', '\\B', '^', '$']), ''),
      () =>
        pick([
          part(' ', ' '),
          part('\\n', '\n'),
          part('.*', '', 'b c'),
          part('\\s+', ' ', '\n'),
          part('\\w', 'a', 'é', 'ſ'),
        ]),
      () => pick([part('[ak]', 'a', 'K'), part('[^a]', 'b'), part('[a-cß]', 'b', 'ẞ'), part('[s\\d]', 'ſ', '1')]),
      () => pick([part('[\\q{ab|c}k]', 'ab', 'k'), part('[[ab]--b]', 'a'), part('[🙂𐐀]', '𐐨', '🙂'), part('[]?', '')]),
      () => pick([part('\\u{61}', 'a'), part('\\x41', 'A'), part('\\p{Lu}', 'B'), part('(a|b)\\1', 'aa', 'bb')]),
      () => wrap(pick(['(', '(?:']), inner(), ')'),
      () => wrap('(?:', inner(), pick([')?', ')??', '){0,2}', '){0}']), maybe),
      () => wrap('(', word(), pick([')+', ')*', '){2}', '){1}', '){1,2}']), (write) => write() + maybe(write)),
      () => wrap(pick(['(?!', '(?<!']), inner(), ')', () => ''),
      () => wrap('(?=', inner(), ').*'),
      () => wrap('.*(?<=', inner(), ')'),
    ])();
  }

  let wildcards = 0;
  const phrase = (depth) => {
    const items = some(3, () => item(depth));
    return below(4) ? all(items, ' ', () => pick([' ', ' ', ', ', ''])) : all(items);
  };
  function item(depth) {
    if (!depth || below(2)) return below(6) ? word() : part(`{w${wildcards++}}`, 'a', 'b c');
    const parts = [phrase(depth - 1), phrase(depth - 1)];
    return pick([
      wrap('(', any(parts), ')'),
      wrap('[', parts[0], ']', maybe),
      { source: `(${sources(parts, ';')})`, write: all(parts.toReversed(), ' ').write },
      part('<polite>', 'please', 'KINDLY'),
    ]);
  }

  function rule() {
    const kind = pick(['exact', 'exact', 'bare', 'phrase']);
    const { source, write } = kind === 'phrase' ? phrase(2) : regex(1);
    const flags = [...'dgimsy'].filter((flag) => !below(flag === 'i' ? 2 : 5)).join('') + pick(['', 'u', 'v']);
    const message = () => pick(NOISE) + write() + pick(NOISE);
    try {
      if (kind === 'phrase') return { pattern: compilePhrase(source, RULES), message };
      // A bare \b takes V8 milliseconds to compile for other alphabets, so few bare commands get one.
      if (kind === 'bare' && /\\[bBw]/.test(source) && below(4)) return rule();
      return { pattern: compileCommand(kind === 'bare' ? source : new RegExp(source, flags)), message };
    } catch (error) {
      if (error instanceof PatternError || error instanceof SyntaxError) return rule();
      throw error;
    }
  }
  return { rule, below };
}

const RULES = new Map([['polite', 'please|kindly']]);

/** Keeps the clock out of the comparison: a real budget would be spent on compiling so many new regexes. */
class Unlimited extends Budget {
  grants() {
    return true;
  }
  timed(work) {
    return work();
  }
  guarded(work) {
    return work();
  }
}

function prepared(patterns) {
  const matcher = createMatcher(patterns);
  matcher.prepare();
  return matcher;
}

test.each([1, 2, 3, 4])(
  'the index offers and picks just what a plain scan does (seed %i)',
  { timeout: 60_000 },
  (seed) => {
    const { rule, below } = generator(seed);
    let [sent, matched] = [0, 0];
    for (let list = 0; list < 6; list++) {
      const rules = Array.from({ length: 70 }, rule);
      const matcher = prepared(rules.map(({ pattern }) => pattern));
      for (let turn = 0; turn < rules.length * 4; turn++) {
        const own = turn % rules.length;
        const message = new Message(rules[own].message(), new Unlimited());
        const hits = rules
          .map(({ pattern }, index) => ({ index, captures: pattern.exec(message) }))
          .filter((hit) => hit.captures);
        const offered = [];
        matcher.first(message, (index, captures) => void offered.push({ index, captures }));
        expect(offered, JSON.stringify(message.raw)).toEqual(hits);
        const from = below(rules.length);
        expect(matcher.first(message, (index) => index >= from)).toEqual(hits.find(({ index }) => index >= from));
        sent++;
        matched += hits.some(({ index }) => index === own);
      }
    }
    expect(matched / sent).toBeGreaterThan(0.3);
  },
);

test('letters that a regex takes for the same fold to the same', () => {
  const cased = [];
  for (let code = 0; code < 0x20000; code++) {
    if (/[\p{Cased}\p{CWCM}]/u.test(String.fromCodePoint(code))) cased.push(String.fromCodePoint(code));
  }
  const text = cased.join('');
  const fold = (letter) =>
    letter
      .split('')
      .map((unit) => foldUnit(unit.charCodeAt(0)))
      .join();
  const apart = cased.flatMap((letter) =>
    ['gi', 'giu']
      .flatMap((flags) => text.match(new RegExp(letter, flags)))
      .filter((twin) => fold(twin) !== fold(letter)),
  );
  expect(apart).toEqual([]);
});

test.each([
  [/\bcancel\b.*\border/i, '<cancel> & <order'],
  [/^(.*?(\bhello\b)[^$]*)$/i, '<hello>'],
  [/^[Cc]olou?r$/, '<colour>|<color>'],
  [/(?=.*pizza)(?!.*cold)/, 'pizza'],
  [/big.*cat|small.*dog/, 'big|small & cat|dog'],
  [/\d+|help/, ''],
  ['\\b(yes|ok)\\b', '<yes>|<ok>'],
])('%s needs "%s"', (command, needs) => {
  const show = ({ text, startsWord, endsWord }) => `${startsWord ? '<' : ''}${text}${endsWord ? '>' : ''}`;
  const { clauses } = neededLiterals(compileCommand(command));
  expect(clauses.map((clause) => clause.map(show).join('|')).join(' & ')).toBe(needs);
});

test.each([
  [/$\nfoo/m, 'a\nfoo'],
  [/foo\n^/m, 'foo\na'],
  [/\bfoo\b/i, 'ſfooſ'],
  [/\bıs/, 'aıs'],
  [new RegExp(`\\b${'a'.repeat(70)}\\b`), 'a'.repeat(70)],
  [new RegExp(`${'(?:'.repeat(40)}a${')'.repeat(40)}`), 'a'],
  [new RegExp(`\\b(${Array.from({ length: 50 }, (_, n) => `w${n}`).join('|')})\\b!`), 'w49!'],
  ['\\bok\\b', '取ok消'],
  ["i'm café", 'I’m cafe\u0301'],
])('edge case %# is not missed', (command, text) => {
  const matcher = prepared([...counted(64).patterns, compileCommand(command)]);
  expect(matcher.first(new Message(text), () => true)?.index).toBe(64);
});

test('a long list in a phrase is indexed only when the phrase has no other word', () => {
  const rules = new Map([['city', Array.from({ length: 100 }, (_, n) => `c${n}`).join('|')]]);
  const sizes = (phrase) => neededLiterals(compilePhrase(phrase, rules)).clauses.map((clause) => clause.length);
  expect([sizes('visit <city>'), sizes('<city>')]).toEqual([[1], [100]]);
});

function counted(size) {
  const runs = [];
  const patterns = Array.from({ length: size }, (_, index) => {
    const pattern = compileCommand(`/\\bshow\\b.*\\bitem${index}\\b/i`);
    const exec = pattern.exec.bind(pattern);
    return Object.assign(pattern, { exec: (message) => (runs.push(index), exec(message)) });
  });
  return { patterns, runs };
}

test('only patterns with all their words in the message are run', () => {
  const { patterns, runs } = counted(500);
  const matcher = prepared(patterns);
  expect(matcher.first(new Message('item7 alone'), () => true)).toBeUndefined();
  expect(matcher.first(new Message('item30: SHOW item412'), () => true).index).toBe(412);
  expect(runs).toEqual([30, 412]);
});

test('many candidates keep their order, even if accept uses the matcher', () => {
  const { patterns, runs } = counted(100);
  const matcher = prepared(patterns);
  const text = `show ${patterns.map((_, index) => `item${99 - index}`).join(' ')}`;
  matcher.first(new Message(text), () => matcher.first(new Message('show'), () => true));
  expect(runs).toEqual([...patterns.keys()]);
});

test('an unprepared list gets an index only once it has been scanned often', () => {
  const { patterns, runs } = counted(200);
  const matcher = createMatcher(patterns);
  const costs = Array.from({ length: 1000 }, () => {
    expect(matcher.first(new Message('show item199'), () => true).index).toBe(199);
    return runs.splice(0).length;
  });
  expect([costs[0], costs[50], costs.at(-1)]).toEqual([200, 200, 1]);
});

test.each([
  [63, false],
  [64, true],
])('preparing %i patterns loads the regex parser: %s', (size, loads) => {
  const script = `
    const { compileCommand } = require('./dist/src/match/commands/command.js');
    const patterns = Array.from({ length: ${size} }, (_, index) => compileCommand('word' + index));
    require('./dist/src/match/matcher.js').createMatcher(patterns).prepare();
    process.stdout.write(String(Object.keys(require.cache).some((path) => path.includes('regexpp'))));`;
  expect(execFileSync(process.execPath, ['-e', script], { encoding: 'utf8' })).toBe(String(loads));
});
