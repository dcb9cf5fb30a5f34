import { readFileSync } from 'node:fs';
import { scoreLogistic } from '../../../plugins/usermodel/logistic.js';
import { probabilities, sumRows, type Matrix, type Prior } from '../../../plugins/usermodel/model.js';
import { MOST_WORDS, stemOf, wordsOf } from '../../../plugins/usermodel/words.js';
import { ReparteeError } from '../../errors.js';

export const minimumWordsToClassify = 20;
export const maximumWordsToClassify = MOST_WORDS;

/** The lower-case words of text or HTML: all of them, or the first `maxWords`. */
export function processWordsFromHTML(html: string, maxWords = -1): string[] {
  return wordsOf(html, () => true).slice(0, maxWords > 0 ? maxWords : undefined);
}

/** The words of a file. */
export function textBlobIntoWordVec(file: string): string[] {
  return processWordsFromHTML(readFileSync(file, 'utf8'));
}

/** Each class's probability, in the order of `prior.names`. */
export function NBWordVec(words: readonly string[], matrix: Matrix, prior: Prior): number[] {
  return probabilities(words.map(stemOf), matrix, prior.priors);
}

/** The name of the likeliest class. */
export function testRun(words: readonly string[], matrix: Matrix, prior: Prior): string | undefined {
  return prior.names[vectorIndexOfMax(NBWordVec(words, matrix, prior))];
}

export function vectorIndexOfMax(vector: readonly number[]): number {
  return vector.indexOf(vector.reduce((most, value) => Math.max(most, value), -Infinity));
}

/** The sum of score vectors. */
export function deriveCategoryScores(history: readonly (readonly number[])[]): number[] {
  return sumRows(history);
}

/** A probability, from features and a model whose key `0` is its intercept. */
export function logisticRegression(features: Map<string, number>, model: Readonly<Record<string, number>>): number {
  if (!(features instanceof Map)) throw new ReparteeError('ERR_ARGUMENT', 'Give the features as a Map.');
  const { 0: intercept = 0, ...named } = model;
  const weights = new Map(Object.entries(named));
  for (const feature of features.keys()) {
    if (weights.has(feature)) continue;
    throw new ReparteeError('ERR_ARGUMENT', `The model has no feature ${JSON.stringify(feature)}. Leave it out.`);
  }
  return scoreLogistic({ intercept, weights }, (feature) => features.get(feature) ?? 0);
}
