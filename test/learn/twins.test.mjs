import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createVectorizer, learnFeatures } from '../../dist/src/learn/features.js';
import { createKernel, plainKernel } from '../../dist/src/learn/kernel.js';
import { WordIndex } from '../../dist/src/learn/meaning/word-index.js';
import { addTo, createPairMap, findIn } from '../../dist/src/learn/pair-map.js';
import { plainReader } from '../../dist/src/learn/reader.js';
import { Rows, sums } from '../../dist/src/learn/rows.js';
import { createScorer } from '../../dist/src/learn/scoring.js';
import { createSpeller } from '../../dist/src/text/spelling.js';
import { lookUp, tabulate } from '../../dist/src/learn/feature-table.js';
import { Tally } from '../../dist/src/learn/tally.js';
import { splitWords } from '../../dist/src/text/tokens.js';
import { EDGE, UNSEEN, Vocabulary } from '../../dist/src/learn/vocabulary.js';
import { tabulateWeights } from '../../dist/src/learn/weights.js';

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 200 });
const list = (item, minLength, maxLength) => fc.array(item, { minLength, maxLength, size: 'max' });
const word = (letters, least, most) => list(fc.constantFrom(...letters), least, most).map((parts) => parts.join(''));

function addProducts(scores, { intentCount, starts, values }, message) {
  message.ids.forEach((id, index) => {
    const row = values.subarray(starts[id], starts[id + 1]);
    if (row.length === intentCount) row.forEach((weight, intent) => (scores[intent] += message.values[index] * weight));
    else for (let at = 0; at < row.length; at += 2) scores[row[at]] += message.values[index] * row[at + 1];
  });
}

test('the kernel agrees with its JavaScript', () => {
  const kernels = [createKernel(2 ** 16), plainKernel(2 ** 16)];
  const small = fc.integer({ min: -9, max: 9 });
  check(list(small, 48, 48), fc.integer({ min: 1, max: 4 }), small, (numbers, fours, factor) => {
    const [fast, plain] = kernels.map(({ buffer, add, multiply }) => {
      const floats = new Float32Array(buffer).fill(0, 0, 256);
      floats.set(numbers, 256);
      add(16 * fours, 1024, factor / 3);
      add(16 * fours, 1040, 1);
      const added = [...new Float64Array(buffer, 0, 20)];
      floats.set(numbers.toReversed());
      multiply(16 * fours, 3, 1024, 512);
      return [added, [...floats.subarray(128, 132)]];
    });
    expect(fast).toEqual(plain);
  });
});

test('rows that were dropped for room are made again', () => {
  const length = 50_001;
  const lists = [1, -1].map((sign) => new Rows((key) => new Float32Array(length).fill(sign * key)));
  sums.fill(0, 0, length);
  for (let turn = 0; turn < 300; turn++) lists.forEach((rows, at) => rows.addToSums(turn % 100, length, 2 - at));
  expect(new Set(sums.subarray(0, length))).toEqual(new Set([3 * 4950]));
});

test('a word index agrees with indexOf', () => {
  check(fc.uniqueArray(word('abé', 1, 4), { minLength: 1 }), list(word('abé ', 0, 4), 0, 20), (words, others) => {
    const index = new WordIndex(words.join(' '), words.length);
    for (const each of [...words, ...others]) expect(index.placeOf(each)).toBe(words.indexOf(each));
    expect(words.map((_, place) => index.wordAt(place))).toEqual(words);
  });
});

test('a pair map agrees with a Map', () => {
  const key = fc.oneof(fc.integer({ min: -4, max: 4 }), fc.integer());
  check(list(fc.tuple(key, key), 0, 200), (pairs) => {
    const map = createPairMap();
    const plain = new Map();
    const stored = pairs.filter((_, at) => at % 3 > 0);
    for (const pair of stored) {
      if (plain.has(String(pair))) continue;
      addTo(map, ...pair, plain.size);
      plain.set(String(pair), plain.size);
    }
    expect(pairs.map((pair) => findIn(map, ...pair))).toEqual(pairs.map((pair) => plain.get(String(pair)) ?? -1));
  });
});

test('both tables agree with plain columns', () => {
  const column = list(fc.oneof(fc.constant(0), fc.constant(0), fc.integer({ min: -9, max: 9 })), 30, 30);
  const sparse = (dense) => ({
    ids: Int32Array.from(dense.keys()).filter((id) => dense[id] !== 0),
    values: Float32Array.from(dense).filter((value) => value !== 0),
  });
  check(list(column, 1, 12), column, (columns, message) => {
    const table = tabulate(columns.map(sparse));
    const scores = new Float64Array(columns.length);
    addProducts(scores, tabulateWeights(columns.map(sparse), 30), sparse(message));
    expect([...scores]).toEqual(columns.map((each) => each.reduce((sum, value, id) => sum + value * message[id], 0)));
    expect(columns.map((each, intent) => each.map((_, id) => lookUp(table, id, intent)))).toEqual(columns);
  });
});

function expectPlainScores(examples, texts) {
  const { features, examples: vectors } = learnFeatures(
    [{ examples: examples.map((words) => words.join(' ')) }],
    plainReader('xx'),
  );
  const weights = tabulateWeights(vectors[0], features.idf.length);
  const vectorize = createVectorizer(features, plainReader('xx'));
  const addScores = createScorer(weights, features.idf);
  for (const text of texts) {
    const message = vectorize(text.join(' '));
    const [fast, plain] = [new Float64Array(examples.length), new Float64Array(examples.length)];
    addScores(fast, message);
    addProducts(plain, weights, message);
    plain.forEach((score, at) => expect(fast[at]).toBeCloseTo(score, 4));
  }
}

test('scores from remembered words agree with plain products', () => {
  check(list(list(word('abc', 1, 6), 1, 4), 1, 5), list(list(word('abcd', 1, 6), 0, 9), 1, 5), expectPlainScores);
});

test('and still do after more words than are remembered', () => {
  const words = Array.from({ length: 6000 }, (_, at) => at.toString(5));
  expectPlainScores([words.slice(0, 50), words.slice(700, 750)], [words, words.slice(0, 30)]);
});

test('two grams have the same id exactly when they are the same text', () => {
  const gramsOf = (text) =>
    [2, 3, 4, 5].flatMap((size) => Array.from({ length: text.length - size + 1 }, (_, at) => text.substr(at, size)));
  check(list(word('abé', 1, 8), 1, 6), word('abc', 1, 4), (words, stranger) => {
    const vocabulary = new Vocabulary(plainReader('xx'));
    const ids = words.flatMap((each) => vocabulary.learnWord(each).grams);
    const grams = words.flatMap((each) => gramsOf(` ${each} `));
    expect(ids.map((id) => ids.indexOf(id))).toEqual(grams.map((gram) => grams.indexOf(gram)));
    const expected = gramsOf(` ${stranger} `).map((gram) => ids[grams.indexOf(gram)] ?? UNSEEN);
    expect(vocabulary.findWord(stranger).grams).toEqual(expected);
  });
});

test('a tally agrees with counting in a Map, whatever it counted before', () => {
  const pair = (first, second) => 100 + (first % (EDGE - 9)) * 40 + (second % (EDGE - 9));
  const features = fc.record({ stem: fc.nat(5), grams: list(fc.integer({ min: 10, max: 20 }), 0, 9) });
  const plain = (words) => {
    const stems = words.map(({ stem }) => stem);
    const chain = [EDGE, ...stems, EDGE];
    const near = (stem, at) =>
      stems.slice(Math.max(0, at - 4), at).map((other) => pair(Math.min(stem, other), ~Math.max(stem, other)));
    const neighbours = chain.slice(1).map((stem, at) => pair(chain[at], stem));
    const counts = new Map();
    for (const id of [...stems, ...neighbours, ...words.flatMap(({ grams }) => grams), ...stems.flatMap(near)]) {
      counts.set(id, (counts.get(id) ?? 0) + 1);
    }
    return counts;
  };
  const asMap = ({ ids, values }) => new Map(Array.from(ids, (id, at) => [id, values[at]]));
  check(list(list(features, 1, 8), 1, 4), (texts) => {
    const tally = new Tally(pair);
    expect(texts.map((words) => asMap(tally.count(words)))).toEqual(texts.map(plain));
  });
});

test('the speller finds every single slip', () => {
  check(word('abcdxyzé', 6, 9), fc.integer({ min: 1, max: 4 }), word('abqz', 1, 1), (known, at, letter) => {
    const spell = createSpeller([known]);
    const [head, tail] = [known.slice(0, at), known.slice(at)];
    for (const end of [letter + tail, tail.slice(1), letter + tail.slice(1), tail[1] + tail[0] + tail.slice(2)]) {
      expect(spell(head + end)).toBe(known);
    }
  });
});

test('a long text without spaces splits as the segmenter splits it whole', () => {
  const text = '我想取消订单今天天气怎么样𠮷'.repeat(60);
  const whole = new Intl.Segmenter('en', { granularity: 'word' }).segment(text);
  expect(splitWords(text)).toEqual(Array.from(whole, ({ segment }) => segment));
});
