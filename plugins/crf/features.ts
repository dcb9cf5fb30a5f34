import type { TaggerInput, WordMeanings } from 'repartee/plugin';
import type { Word } from './words.js';

/** Features are hashed, so none is ever built as a string. */
const mix = (a: number, b: number): number => {
  const mixed = Math.imul(a ^ (a >>> 15), 0x85ebca6b) + Math.imul(b, 0x9e3779b1);
  return (mixed ^ (mixed >>> 13)) & 0x3fffffff;
};

function hash(text: string, from = 0, to = text.length): number {
  let sum = 0x811c9dc5;
  for (let at = Math.max(0, from); at < Math.min(to, text.length); at++)
    sum = Math.imul(sum ^ text.charCodeAt(at), 0x01000193);
  return sum & 0x3fffffff;
}

const LONGEST_VALUE = 6;
const FAR = 5;

/** The values marked in the examples, by the hash of their words: for each slot, in how many examples. */
export type Memory = Map<number, Map<number, number>>;

export const keyOf = (words: readonly Word[]): number => words.reduce((key, { lower }) => mix(key, hash(lower)), 0);

export interface Position {
  /** What the word itself is. Training sometimes hides these, so that the rest learn to find values never seen. */
  readonly own: number[];
  readonly around: number[];
  readonly vector: Float32Array | undefined;
}

/** `own` are the example's own values, which it must not be told that it remembers. */
export function featuresOf(
  { asked = '', values }: TaggerInput,
  words: readonly Word[],
  meaningOf: WordMeanings['of'],
  memory: Memory,
  own: ReadonlySet<number> = new Set(),
): Position[] {
  const meanings = words.map(({ lower }) => meaningOf(lower));
  const [texts, shapes] = [words.map(({ lower }) => hash(lower)), words.map(({ shape }) => hash(shape))];
  const rarities = meanings.map((meaning) => (meaning ? 2 + Math.floor(Math.log2(meaning.rank + 32) / 1.5) : 1));
  const question = hash(asked);
  const positions = words.map(({ lower, start }, at): Position => {
    const [before, word, after] = [texts[at - 1] ?? 0, texts[at]!, texts[at + 1] ?? 0];
    const [twoBefore, twoAfter] = [texts[at - 2] ?? 0, texts[at + 2] ?? 0];
    const [shapeBefore, shape, shapeAfter] = [shapes[at - 1] ?? 0, shapes[at]!, shapes[at + 1] ?? 0];
    const [size, rarity] = [lower.length, rarities[at]!];
    // prettier-ignore
    const ownKinds = [
      word, mix(before, word), mix(word, after), mix(question, word),
      hash(lower, 0, 2), hash(lower, 0, 4), hash(lower, size - 2), hash(lower, size - 3),
    ];
    // prettier-ignore
    const aroundKinds = [
      question, before, after, twoBefore, twoAfter, mix(twoBefore, before), mix(after, twoAfter), mix(before, after),
      shape, mix(shapeBefore, shape), mix(shape, shapeAfter), mix(mix(shapeBefore, shape), shapeAfter),
      mix(before, shape), mix(shape, after), mix(question, mix(shape, Math.min(words.length, 4))),
      rarity, mix(rarity, shape), rarities[at - 1] ?? 0, rarities[at + 1] ?? 0,
      Math.min(at, 5), Math.min(words.length - at, 5), Number(words[at - 1]?.end === start),
    ];
    const around = aroundKinds.map((value, kind) => mix(kind + 10, value));
    for (let by = 2; by <= FAR; by++) {
      if (at >= by) around.push(mix(40, texts[at - by]!));
      if (at + by < words.length) around.push(mix(41, texts[at + by]!));
    }
    return { own: ownKinds.map((value, kind) => mix(kind, value)), around, vector: meanings[at]?.vector };
  });

  /** Tells the words from `first` to `last`, and their neighbours, that they are a value of some kind. */
  function note(kind: number, first: number, last: number): void {
    for (let at = first; at <= last; at++) {
      const place = mix(kind, at === first ? 1 : 2);
      positions[at]!.around.push(place, mix(place, question), mix(mix(place, 3), texts[first - 1] ?? 0));
    }
    positions[first - 1]?.around.push(mix(kind, 4));
    positions[last + 1]?.around.push(mix(kind, 5));
  }
  for (const { type, start, end } of values) {
    const [first, last] = [
      words.findIndex((word) => word.end > start),
      words.findLastIndex((word) => word.start < end),
    ];
    if (first >= 0 && last >= first) note(hash(type), first, last);
  }
  for (let first = 0; first < words.length; first++) {
    for (let last = first, key = 0; last < Math.min(words.length, first + LONGEST_VALUE); last++) {
      key = mix(key, texts[last]!);
      for (const [slot, count] of memory.get(key) ?? []) {
        if (count > Number(own.has(key))) note(mix(mix(50, slot), Number(last > first)), first, last);
      }
    }
  }
  return positions;
}
