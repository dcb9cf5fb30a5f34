import { namesOf, type Taught } from '../lesson.js';
import { nearest, productsOf } from './products.js';
import { asRows, dot, meanOf, spread, toUnit } from './vectors.js';
import { whitening } from './whitening.js';

/** A name counts as an example only if it is at least this like them. `faq_12` and `option_b` are not. */
const APT_NAME = 0.2;
/** How alike a response's messages are taken to be, as if one more example had shown it. */
const USUAL_TIGHTNESS = 0.55;
/** A single example shows nothing of how its messages vary, so they must come close to it. */
const LONE_TIGHTNESS = 0.85;
const LENGTH_SAMPLE = 100;
/** How many of the leading intents have their examples compared one by one. */
const CANDIDATES = 3;

/** Where each intent's meaning lies, as plain data that can be saved. */
export interface Space {
  /** A row an intent. Its product with a message is about their cosine, once what does not part intents is shrunk. */
  readonly directions: Float32Array;
  readonly centres: readonly Float32Array[];
  /** For each intent, some of its examples, a row each. */
  readonly examples: readonly Float32Array[];
  /** How alike each intent's examples are. */
  readonly tightness: readonly number[];
  /** The cosine of two texts that have nothing to do with each other. It is near 0 for some encoders and 0.8 for others. */
  readonly baseline: number;
}

/** How much a cosine counts, in log odds. */
export interface Mix {
  readonly centre: number;
  readonly nearest: number;
  /** Words and meaning agree on much, so the plain sum of their scores would be too sure. */
  readonly damping: number;
}

export const aboveBaseline = (cosine: number, baseline: number): number => (cosine - baseline) / (1 - baseline);

/** `embed` gives a text's vector, of length 1. */
export function fitSpace(
  taught: readonly Taught[],
  embed: (text: string) => Float32Array,
  baseline: number,
  examplesKept: number,
): Space {
  // Only one intent's vectors are held at a time. The few that are needed again are made again.
  const intents = taught.map((intent) => {
    const examples = intent.examples.map(embed);
    const own = meanOf(examples);
    const centre = toUnit(own.slice());
    const names = namesOf(intent).filter((name) => aboveBaseline(dot(embed(name), centre), baseline) >= APT_NAME);
    const named = names.map(embed);
    return {
      texts: [...intent.examples, ...names],
      mean: named.length > 0 ? meanOf([...examples, ...named]) : own,
      kept: asRows([...spread(examples, examplesKept), ...named]),
      tightness: tightnessOf(own, examples.length, baseline),
    };
  });
  const means = intents.map(({ mean }) => mean);
  const white = whitening(intents, embed);
  const sample = spread(
    intents.flatMap(({ texts }) => texts),
    LENGTH_SAMPLE,
  );
  const lengths = sample.map((text) => Math.hypot(...white.into(embed(text))));
  const usualLength = lengths.reduce((sum, length) => sum + length) / lengths.length || 1;
  return {
    directions: asRows(means.map((mean) => white.back(toUnit(white.into(mean))).map((value) => value / usualLength))),
    centres: means.map((mean) => toUnit(mean.slice())),
    examples: intents.map(({ kept }) => kept),
    tightness: intents.map(({ tightness }) => tightness),
    baseline,
  };
}

/** The root of the mean cosine of two examples, which does not depend on how many there are. */
function tightnessOf(mean: Float32Array, count: number, baseline: number): number {
  if (count === 1) return LONE_TIGHTNESS;
  const cosine = aboveBaseline((count * dot(mean, mean) - 1) / (count - 1), baseline);
  return ((count - 1) * Math.sqrt(Math.max(0, cosine)) + USUAL_TIGHTNESS) / count;
}

/** Adds what the message means to each intent's score. Gives the winner, and the cosine of its nearest example. */
export function addMeaning(
  scores: Float64Array,
  vector: Float32Array,
  space: Space,
  mix: Mix,
): { winner: number; nearest: number } {
  const { directions, examples, baseline } = space;
  const products = productsOf(vector, directions);
  for (let at = 0; at < scores.length; at++) scores[at]! += (mix.centre / (1 - baseline)) * products[at]!;
  const leaders = leadersOf(scores, mix.nearest / 3);
  const cosines = leaders.map((intent) => aboveBaseline(nearest(vector, examples[intent]!), baseline));
  // The intents that were not compared are taken to be as near as the farthest that was.
  const least = Math.min(...cosines);
  let best = 0;
  leaders.forEach((intent, at) => {
    scores[intent]! += mix.nearest * (cosines[at]! - least);
    if (scores[intent]! > scores[leaders[best]!]!) best = at;
  });
  return { winner: leaders[best]!, nearest: cosines[best]! };
}

/** The best few intents within `reach` of the very best, best first. */
function leadersOf(scores: Float64Array, reach: number): number[] {
  const leaders: number[] = [];
  for (let intent = 0; intent < scores.length; intent++) {
    const score = scores[intent]!;
    if (leaders.length === CANDIDATES && !(score > scores[leaders[CANDIDATES - 1]!]!)) continue;
    let at = Math.min(leaders.length, CANDIDATES - 1);
    for (; at > 0 && score > scores[leaders[at - 1]!]!; at--) leaders[at] = leaders[at - 1]!;
    leaders[at] = intent;
  }
  return leaders.filter((intent) => scores[intent]! >= scores[leaders[0]!]! - reach);
}
