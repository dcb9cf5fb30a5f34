import { language as english } from '../../languages/en/words.js';
import { languageOf } from '../../languages/index.js';
import { bayesWeights } from '../bayes.js';
import { FORMAT, inOrder, namesOf, type Host, type Taught } from '../lesson.js';
import type { Guess } from '../ranking.js';
import { plainReader } from '../reader.js';
import { WordScorer, trainWords, type Trainer } from '../word-model.js';
import { ENCODER_WEIGHTS } from './calibration.js';
import { bestReading, createClauseFinder } from './clauses.js';
import { hear, judge, type Hearing } from './judge.js';
import { fitSpace } from './space.js';
import { dot, meanOf, toUnit } from './vectors.js';

/** Turns texts into vectors that lie close when the texts mean the same. */
export interface Encoder {
  /** Changes whenever the vectors would: part of the saved model's key. */
  readonly id: string;
  encodeExamples(texts: readonly string[]): Promise<readonly Float32Array[]>;
  encodeMessage(text: string): Promise<Float32Array>;
}

export interface EncoderClassifier {
  classify(text: string, context?: { readonly least?: number }): Promise<Guess[]>;
  /** @internal */
  hear?(text: string): Promise<Hearing | undefined>;
}

const MIX = { centre: 60, nearest: 20, damping: 0.35 };
const EXAMPLES_KEPT = 100;
const BAYES: Trainer = { version: '1', train: (set) => ({ weights: bayesWeights(set) }) };

/** As `learnFromExamples`, with the meaning of each text from a sentence encoder. */
export async function learnWithEncoder(
  intents: readonly Taught[],
  host: Host,
  encoder: Encoder,
): Promise<EncoderClassifier> {
  const sorted = inOrder(intents);
  if (sorted.length === 0) return { classify: () => Promise.resolve([]) };
  const unrelated = languageOf(host.language).unrelated ?? english.unrelated;
  const texts = [...new Set([...sorted.flatMap((intent) => [...intent.examples, ...namesOf(intent)]), ...unrelated])];
  const encoded = await encoder.encodeExamples(texts);
  const vectors = new Map(texts.map((text, at) => [text, toUnit(encoded[at]!.slice())]));
  const vectorOf = (text: string): Float32Array => vectors.get(text)!;
  const reader = plainReader(host.language);
  const { space, ...model } = host.saved(`${FORMAT}/${encoder.id}`, () => {
    const meanings = sorted.map((intent) => ({
      examples: intent.examples.map(vectorOf),
      names: namesOf(intent).map(vectorOf),
    }));
    const baseline = dot(meanOf(meanings.flatMap(({ examples }) => examples)), meanOf(unrelated.map(vectorOf)));
    return {
      words: trainWords(sorted, reader, BAYES, host),
      space: fitSpace(meanings, Math.min(baseline, 0.95), EXAMPLES_KEPT),
    };
  });
  host.progress(1);
  vectors.clear();
  const words = new WordScorer(model.words, reader);
  const clausesOf = createClauseFinder(host.language);

  /** `use` runs at once, as the scorer's arrays are shared between messages. */
  async function hearing<Result>(text: string, use: (heard: Hearing) => Result): Promise<Result | undefined> {
    if (reader.words(text).length === 0) return undefined;
    const vector = toUnit((await encoder.encodeMessage(text)).slice());
    const { length } = space.centres[0]!;
    if (vector.length !== length)
      throw new Error(`the encoder gave ${vector.length} numbers for the message, and ${length} for each example`);
    return use(hear(words, words.score(text), vector, space, MIX));
  }
  const guess = async (text: string, least: number): Promise<Guess[]> =>
    (await hearing(text, (heard) => judge(words, heard, ENCODER_WEIGHTS, least))) ?? [];

  return {
    hear: (text) => hearing(text, (heard) => heard),
    async classify(text, { least = 0 } = {}) {
      const whole = await guess(text, Math.min(least, 0.5));
      return bestReading(
        whole,
        await Promise.all(clausesOf(text, whole[0]?.value ?? 0).map((clause) => guess(clause, least))),
      );
    },
  };
}
