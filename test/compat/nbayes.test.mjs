import fc from 'fast-check';
import published from 'nbayes';
import nbayes from 'repartee/nbayes';
import { expect, test } from 'vitest';

const { createDoc, stringToDoc } = nbayes;

test('a document counts words, case apart, and its mutators chain', () => {
  const doc = createDoc().set('tea', 2).add('cup').increase('cup', 2);
  expect([doc.has('TEA'), doc.has('tea'), doc.get('tea'), doc.get('cup'), doc.get('pot')]).toEqual([
    false,
    true,
    2,
    3,
    0,
  ]);
  expect([doc.sum(), doc.words()]).toEqual([5, ['tea', 'cup']]);
  expect(doc.addWords(['pot', 'pot']).addBagOfWords(stringToDoc('Tea!')).sum()).toBe(8);
});

test('text loses its case and punctuation, and keeps its accents', () => {
  expect(stringToDoc('Strong, HOT!! Cafe\u0301.').words()).toEqual(['strong', 'hot', 'café']);
  expect(stringToDoc('?!').words()).toEqual([]);
});

test('the numbers are prior × smoothed likelihood', () => {
  const classifier = nbayes()
    .learn('good', stringToDoc('fine fine tea'))
    .learn('good', stringToDoc('lovely'))
    .learn('bad', stringToDoc('cold tea'));
  const doc = stringToDoc('fine new');
  // Four words are known. "good" has four tokens and "bad" has two.
  expect(classifier.prior('good')).toBe(2 / 3);
  expect(classifier.likelihood('good', doc)).toBeCloseTo((3 / 8) * (1 / 8), 15);
  expect(classifier.probabilities(doc)).toEqual({ good: expect.closeTo(1 / 32, 15), bad: expect.closeTo(1 / 108, 15) });
  expect(classifier.classify(doc)).toBe('good');
});

test('ties go to the first class, no training gives null, and any name is a class', () => {
  expect(nbayes().classify(stringToDoc('a'))).toBe(null);
  const classifier = nbayes()
    .learn('constructor', stringToDoc('__proto__'))
    .learn('__proto__', stringToDoc('constructor'));
  expect(['', 'constructor'].map((text) => classifier.classify(stringToDoc(text)))).toEqual([
    'constructor',
    '__proto__',
  ]);
  expect(Object.keys(classifier.probabilities(createDoc()))).toEqual(['constructor', '__proto__']);
});

test('long text does not underflow', () => {
  const classifier = nbayes().learn('a', stringToDoc('one two three')).learn('b', stringToDoc('four five six'));
  expect(classifier.classify(stringToDoc('four five other '.repeat(1000)))).toBe('b');
});

test('short ASCII text gives the numbers of the published package', () => {
  const word = fc.stringMatching(/^[a-dA-B1_]{1,2}$/);
  const gap = fc.constantFrom(' ', ', ', "'", '-', '!! ', '\n');
  const text = fc.array(fc.tuple(word, gap), { minLength: 1, maxLength: 8 }).map((pairs) => pairs.flat().join(''));
  const documents = fc.array(fc.tuple(fc.constantFrom('x', 'y', 'z'), text), { minLength: 1, maxLength: 8 });
  const check = (lessons, query) => {
    const [ours, theirs] = [nbayes, published].map((library) => {
      const classifier = library();
      for (const [label, lesson] of lessons) classifier.learn(label, library.stringToDoc(lesson));
      const doc = library.stringToDoc(query);
      return { probabilities: classifier.probabilities(doc), best: classifier.classify(doc) };
    });
    expect(Object.keys(ours.probabilities)).toEqual(Object.keys(theirs.probabilities));
    for (const [label, value] of Object.entries(theirs.probabilities))
      expect(ours.probabilities[label] / value).toBeCloseTo(1, 12);
    expect(theirs.probabilities[ours.best] / theirs.probabilities[theirs.best]).toBeCloseTo(1, 12);
  };
  fc.assert(fc.property(documents, text, check), { seed: 8, numRuns: 500 });
});

test('a word with a count of 0 is not listed, and not learnt', () => {
  const run = (make) => {
    const doc = make.createDoc().set('tea', 1).set('cup', 0);
    return [doc.words(), doc.has('cup'), make().learn('a', doc).probabilities(make.stringToDoc('pot'))];
  };
  expect(run(nbayes)).toEqual(run(published));
});
