// Each fast path beside its plain twin. No public route chooses between them, so these import the parts.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { capturesOf } from '../../dist/src/match/commands/captures.js';
import { tokenize, widen } from '../../dist/src/match/commands/syntax.js';
import { compileCommand } from '../../dist/src/match/commands/command.js';
import { Message } from '../../dist/src/match/message.js';
import { compilePhrase } from '../../dist/src/match/phrases/phrase.js';
import { normalize, normalizeCharacters, originalSlice } from '../../dist/src/text/normalize.js';

const textOf = (parts, maxLength, glue = '') =>
  fc.array(fc.constantFrom(...parts), { maxLength }).map((chosen) => chosen.join(glue));

test('a bare command agrees with its full Unicode form', () => {
  const atoms = String.raw`a K s é ſ . \w \W \d [\w-] [^\w] [\W1] [^\W_] [^a] \p{Lu} \u212a (a|\w) \-`.split(' ');
  const edges = String.raw`\b \B ^ $ (?!\w) (?<=\W) (?<!\b)`.split(' ');
  const repeated = fc.tuple(fc.constantFrom(...atoms), fc.constantFrom('', '', '?', '+')).map((both) => both.join(''));
  const commands = fc.array(fc.oneof(repeated, fc.constantFrom(...edges)), { minLength: 1, maxLength: 4 });
  const messages = fc.array(fc.oneof(textOf([...'aAkS1_- '], 5), textOf([...'ak1 -éÉſ退ि🙂€'], 5)), {
    minLength: 30,
    maxLength: 30,
  });
  const agrees = (parts, texts) => {
    const source = parts.join('');
    const plain = new RegExp(widen(tokenize(source)), 'iu');
    for (const text of texts) {
      const hit = plain.exec(text.trim());
      expect(compileCommand(source).exec(new Message(text))).toEqual(hit ? capturesOf(hit) : undefined);
    }
  };
  fc.assert(fc.property(commands, messages, agrees), { seed: 1, numRuns: 150 });
});

test('normalising by clusters equals normalising the whole, and maps back', () => {
  const parts = [...'ae ’“\u00a0\u200b\u200d\u0301\u0323\u1112\u1161\u11ab\u0958\u212b🙂\ufe0f\n'];
  const agrees = (text) => {
    const normalized = normalize(text);
    expect(normalized.text).toBe(normalizeCharacters(text).trim());
    for (const { 0: word, index } of normalized.text.matchAll(/(?<!\S)[^\s\p{M}]\S*/gu)) {
      expect(normalizeCharacters(originalSlice(normalized, index, index + word.length))).toBe(word);
    }
  };
  fc.assert(fc.property(textOf(parts, 10), agrees), { seed: 1, numRuns: 2000 });
});

test('a phrase matches exactly the sentences that it spells out', () => {
  const product = (left, right) => left.flatMap((a) => right.map((b) => `${a} ${b}`.trim()));
  const { phrase } = fc.letrec((tie) => {
    const pair = (build) => fc.tuple(tie('phrase'), tie('phrase')).map(([a, b]) => build(a, b));
    return {
      phrase: fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom('a', 'b', 'ab').map((word) => ({ source: word, all: [word] })),
        tie('phrase').map((a) => ({ source: `[${a.source}]`, all: [...a.all, ''] })),
        pair((a, b) => ({ source: `${a.source} ${b.source}`, all: product(a.all, b.all) })),
        pair((a, b) => ({ source: `(${a.source}|${b.source})`, all: [...a.all, ...b.all] })),
        pair((a, b) => ({
          source: `(${a.source};${b.source})`,
          all: [...product(a.all, b.all), ...product(b.all, a.all)],
        })),
      ),
    };
  });
  const agrees = ({ source, all }, others) => {
    const pattern = compilePhrase(source, new Map());
    for (const text of [...all, ...others]) {
      expect(pattern.exec(new Message(text)) !== undefined, text).toBe(text !== '' && all.includes(text));
    }
  };
  fc.assert(fc.property(phrase, fc.array(textOf(['a', 'b', 'ab'], 4, ' ')), agrees), { seed: 1, numRuns: 500 });
});
