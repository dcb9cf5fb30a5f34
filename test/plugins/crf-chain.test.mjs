import { createRequire } from 'node:module';
import { expect, test } from 'vitest';

const { bestTags, toChances } = createRequire(import.meta.url)('../../dist/plugins/crf/chain.js');

function* tinyChains() {
  let seed = 7;
  const random = () => ((seed = (seed * 48271) % 2147483647) / 2147483647) * 6 - 3;
  for (let round = 0; round < 60; round++) {
    const [tags, length] = [3 + 2 * (round % 2), 1 + (Math.floor(round / 2) % 4)];
    const steps = Float32Array.from({ length: (tags + 1) * tags }, random);
    yield { tags, length, steps, scores: Float64Array.from({ length: length * tags }, random) };
  }
}

/** Every sequence of tags in which a value goes on only after it began, with its score and the steps it takes. */
function allPaths({ tags, length, steps, scores }) {
  let paths = [{ path: [], taken: [], score: 0 }];
  for (let at = 0; at < length; at++) {
    paths = paths.flatMap(({ path, taken, score }) =>
      [...Array(tags).keys()]
        .filter((tag) => tag === 0 || tag % 2 === 1 || [tag, tag - 1].includes(path.at(-1)))
        .map((tag) => {
          const step = (path.at(-1) ?? tags) * tags + tag;
          return {
            path: [...path, tag],
            taken: [...taken, step],
            score: score + steps[step] + scores[at * tags + tag],
          };
        }),
    );
  }
  return paths;
}

test('the best tags are those of the best of all paths', () => {
  for (const chain of tinyChains()) {
    const [best] = allPaths(chain).sort((a, b) => b.score - a.score);
    expect(bestTags(chain.scores.slice(), chain)).toEqual(best.path);
  }
});

test('the chances of tags and steps are their shares of all paths', () => {
  for (const chain of tinyChains()) {
    const paths = allPaths(chain);
    const total = paths.reduce((sum, { score }) => sum + Math.exp(score), 0);
    const [chances, counts] = [new Float64Array(chain.scores.length), new Float64Array(chain.steps.length)];
    for (const { path, taken, score } of paths) {
      path.forEach((tag, at) => (chances[at * chain.tags + tag] += Math.exp(score) / total));
      for (const step of taken) counts[step] += Math.exp(score) / total;
    }
    const [given, givenCounts] = [chain.scores.slice(), new Float64Array(counts.length)];
    toChances(given, chain, givenCounts);
    expect([...given, ...givenCounts]).toEqual([...chances, ...counts].map((value) => expect.closeTo(value, 9)));
  }
});
