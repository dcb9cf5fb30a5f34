import { language as english } from '../../languages/en/words.js';
import { languageOf } from '../../languages/index.js';
import { bayesWeights } from '../bayes.js';
import { canTeach, FORMAT, inOrder, namesOf, type Host, type Taught } from '../lesson.js';
import type { Guess } from '../ranking.js';
import { meaningReader, plainReader, type MeaningReader, type Reader } from '../reader.js';
import { WordScorer, trainWords, type Trainer } from '../word-model.js';
import { ENCODER_AND_TABLE_WEIGHTS, ENCODER_WEIGHTS } from './calibration.js';
import { UNDERSTOOD, bestReading, createClauseFinder } from './clauses.js';
import { hear, judge, type Hearing } from './judge.js';
import { fitSpace } from './space.js';
import { createSubjectCheck, subjectOf } from './subject.js';
import { spread, dot, meanOf, toUnit } from './vectors.js';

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

/** Beside an encoder, how much of a cosine comes from the table of word meanings, which knows more slang. */
const TABLE_SHARE = 0.25;

/** As `learnFromExamples`, with the meaning of each text from a sentence encoder. */
export function learnWithEncoder(intents: readonly Taught[], host: Host, encoder: Encoder): Promise<EncoderClassifier> {
  if (!intents.some(canTeach)) return Promise.resolve({ classify: () => Promise.resolve([]) });
  return learnEncoded(inOrder(intents), host, encoder, meaningReader(host.language));
}

/** @internal `meanings` is absent for a language that has no table. */
export async function learnEncoded(
  intents: readonly Taught[],
  host: Host,
  encoder: Encoder,
  meanings: MeaningReader | undefined,
): Promise<EncoderClassifier> {
  const reader = meanings ?? plainReader(host.language);
  const model = await train(intents, host, encoder, reader, meanings);
  const words = new WordScorer(model.words, reader);
  const checkSubject = meanings && createSubjectCheck(meanings, words, model.subjects);
  const clausesOf = createClauseFinder(host.language);

  /** `use` runs at once, as the scorer's arrays are shared between messages. */
  async function hearing<Result>(text: string, use: (heard: Hearing) => Result): Promise<Result | undefined> {
    if (reader.words(text).length === 0) return undefined;
    const vector = join(await encoder.encodeMessage(text), meanings?.embed(text), model.tableWeight);
    if (vector.length !== model.space.centres[0]!.length)
      throw new Error("the message's vector is not as long as the examples'");
    const heard = hear(words, words.score(text), vector, model.space, MIX);
    return use(checkSubject?.(heard) ?? heard);
  }
  const guess = async (text: string, least: number): Promise<Guess[]> =>
    (await hearing(text, (heard) =>
      judge(words, heard, meanings ? ENCODER_AND_TABLE_WEIGHTS : ENCODER_WEIGHTS, least),
    )) ?? [];

  return {
    hear: (text) => hearing(text, (heard) => heard),
    async classify(text, { least = 0 } = {}) {
      const whole = await guess(text, Math.min(least, UNDERSTOOD));
      return bestReading(whole, await Promise.all(clausesOf(text, whole).map((clause) => guess(clause, least))));
    },
  };
}

async function train(
  intents: readonly Taught[],
  host: Host,
  encoder: Encoder,
  reader: Reader,
  meanings: MeaningReader | undefined,
) {
  const unrelated = languageOf(host.language).unrelated ?? english.unrelated;
  const examples = intents.flatMap((intent) => intent.examples);
  const texts = [...new Set([...examples, ...intents.flatMap(namesOf), ...unrelated])];
  const encoded = await encoder.encodeExamples(texts);
  const model = host.saved(`${FORMAT}/${encoder.id}/${meanings?.table.version}`, () => {
    const vectors = new Map(texts.map((text, at) => [text, encoded[at]!]));
    const embedder = (weight: number) => (text: string) => join(vectors.get(text)!, meanings?.embed(text), weight);
    const baselineOf = (weight: number): number =>
      Math.min(0.95, dot(meanOf(spread(examples, 500).map(embedder(weight))), meanOf(unrelated.map(embedder(weight)))));
    // An encoder that finds all texts alike has less to say in its cosines, so the table must speak as softly.
    const tableWeight = Math.sqrt(((1 - baselineOf(0)) * TABLE_SHARE) / (1 - TABLE_SHARE));
    return {
      tableWeight,
      words: trainWords(intents, reader, BAYES, host),
      space: fitSpace(intents, embedder(tableWeight), baselineOf(tableWeight), EXAMPLES_KEPT),
      subjects: meanings ? intents.map((intent) => subjectOf(intent.examples, meanings)) : [],
    };
  });
  host.progress(1);
  return model;
}

function join(encoded: Float32Array, fromTable: Float32Array | undefined, weight: number): Float32Array {
  const joined = new Float32Array(encoded.length + (fromTable?.length ?? 0));
  joined.set(encoded);
  toUnit(joined);
  fromTable?.forEach((value, at) => (joined[encoded.length + at] = weight * value));
  return toUnit(joined);
}
