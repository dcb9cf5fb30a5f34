// A linear-chain conditional random field. Tag 0 is no value; for slot `s`, tag 2s + 1 begins a value and 2s + 2 goes on.

export interface Weights {
  readonly tags: number;
  /** A row of `tags` numbers for each feature. */
  readonly sparse: Float32Array;
  /** For each tag, a number for each dimension of a word's meaning. */
  readonly dense: Float32Array;
  /** A row for each tag before, and a last one for the start of the text. */
  readonly steps: Float32Array;
}

export const mayFollow = (before: number, tag: number): boolean =>
  tag === 0 || tag % 2 === 1 || before === tag || before === tag - 1;

/** Adds the features' rows to one word's scores, which begin at `start`. */
export function addRows(scores: Float64Array, start: number, { tags, sparse }: Weights, rows: ArrayLike<number>): void {
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at]! * tags;
    for (let tag = 0; tag < tags; tag++) scores[start + tag]! += sparse[row + tag]!;
  }
}

/** A slot's two tags share their weights for meaning, so this has a row a slot, after one for no value. */
export function addMeaning(scores: Float64Array, start: number, { tags, dense }: Weights, vector: Float32Array): void {
  for (let tag = 0; tag < tags; tag += 2) {
    const row = (tag / 2) * vector.length;
    let sum = 0;
    for (let at = 0; at < vector.length; at++) sum += dense[row + at]! * vector[at]!;
    scores[start + tag]! += sum;
    if (tag > 0) scores[start + tag - 1]! += sum;
  }
}

/** The likeliest tags, by Viterbi's method. It overwrites the scores. */
export function bestTags(scores: Float64Array, { tags, steps }: Weights): number[] {
  const length = scores.length / tags;
  const from = new Int32Array(scores.length);
  for (let tag = 0; tag < tags; tag++) scores[tag]! += mayFollow(0, tag) ? steps[tags * tags + tag]! : -Infinity;
  for (let at = tags; at < scores.length; at += tags) {
    for (let tag = 0; tag < tags; tag++) {
      let best = -Infinity;
      const goesOn = tag > 0 && tag % 2 === 0;
      for (let before = goesOn ? tag - 1 : 0; before < (goesOn ? tag + 1 : tags); before++) {
        const score = scores[at - tags + before]! + steps[before * tags + tag]!;
        if (score <= best) continue;
        best = score;
        from[at + tag] = before;
      }
      scores[at + tag]! += best;
    }
  }
  const last = scores.subarray(-tags);
  const path = [last.indexOf(Math.max(...last))];
  for (let at = length - 1; at > 0; at--) path.push(from[at * tags + path.at(-1)!]!);
  return path.reverse();
}

/** Turns the scores into each tag's chance at each word, in place, and adds each step's expected count to `stepCounts`. */
export function toChances(scores: Float64Array, { tags, steps }: Weights, stepCounts: Float64Array): void {
  const odds = new Float64Array(steps.length);
  for (let at = 0; at < odds.length; at++)
    odds[at] = mayFollow(Math.floor(at / tags) % tags, at % tags) ? Math.exp(steps[at]!) : 0;
  const forward = new Float64Array(scores.length);
  for (let at = 0; at < scores.length; at += tags) {
    let [most, sum] = [-Infinity, 0];
    for (let tag = 0; tag < tags; tag++) most = Math.max(most, scores[at + tag]!);
    for (let tag = 0; tag < tags; tag++) {
      let into = at === 0 ? odds[tags * tags + tag]! : 0;
      for (let before = 0; at > 0 && before < tags; before++)
        into += forward[at - tags + before]! * odds[before * tags + tag]!;
      sum += forward[at + tag] = into * (scores[at + tag] = Math.exp(scores[at + tag]! - most));
    }
    for (let tag = 0; tag < tags; tag++) {
      forward[at + tag]! /= sum;
      scores[at + tag]! /= sum;
    }
  }
  const backward = new Float64Array(tags).fill(1);
  const ahead = new Float64Array(tags);
  for (let at = scores.length - tags; at >= 0; at -= tags) {
    for (let tag = 0; tag < tags; tag++) {
      ahead[tag] = scores[at + tag]! * backward[tag]!;
      scores[at + tag] = forward[at + tag]! * backward[tag]!;
      if (at === 0) stepCounts[tags * tags + tag]! += scores[tag]!;
    }
    for (let before = 0; at > 0 && before < tags; before++) {
      let sum = 0;
      for (let tag = 0; tag < tags; tag++) {
        const share = odds[before * tags + tag]! * ahead[tag]!;
        sum += share;
        stepCounts[before * tags + tag]! += forward[at - tags + before]! * share;
      }
      backward[before] = sum;
    }
  }
}
