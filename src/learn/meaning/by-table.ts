import { FORMAT, inOrder, namesOf, type Host, type Taught } from '../lesson.js';
import { ABSENT } from '../pair-map.js';
import type { Guess } from '../ranking.js';
import type { MeaningReader } from '../reader.js';
import { WordScorer, trainWords, type Trainer } from '../word-model.js';
import { TABLE_WEIGHTS } from './calibration.js';
import { bestReading, createClauseFinder } from './clauses.js';
import { hear, judge, type TableEvidence, type Hearing } from './judge.js';
import { fitSpace, type Space } from './space.js';
import { subjectsOf, createSubjectCheck } from './subject.js';
import { toUnit } from './vectors.js';

const MIX = { centre: 20, nearest: 6, damping: 0.6 };
const EXAMPLES_KEPT = 20;

export interface TableClassifier {
  readonly labels: readonly string[];
  hear(text: string, priors?: readonly number[]): Hearing<TableEvidence> | undefined;
  classify(text: string, least: number, priors?: readonly number[]): Guess[];
}

/** Learns from the examples' words, and from what the table says that they mean. */
export function learnWithTable(
  intents: readonly Taught[],
  host: Host,
  trainer: Trainer,
  reader: MeaningReader,
): TableClassifier {
  const { table } = reader;
  const model = host.saved(`${FORMAT}/${trainer.version}/${table.version}`, () => {
    const sorted = inOrder(intents);
    const subjects = sorted.map(({ examples }) => subjectsOf(examples, reader));
    return { words: trainWords(sorted, reader, trainer, host), space: spaceOf(sorted, reader), subjects };
  });
  host.progress(1);
  const words = new WordScorer(model.words, reader);
  const clausesOf = createClauseFinder(host.language);
  const checkSubject = createSubjectCheck(reader);
  const vector = new Float32Array(table.dimensions);

  function hearText(text: string, priors?: readonly number[]): Hearing<TableEvidence> | undefined {
    const message = words.score(text, priors);
    const rows = message.words.map((word) => table.rowOf(word));
    if (message.ids.length === 0 && rows.every((row) => row === ABSENT)) return undefined;
    const { winner, evidence } = hear(words, message, toUnit(table.addText(vector.fill(0), rows)), model.space, MIX);
    const topic = {
      centre: model.space.centres[winner]!,
      subjects: model.subjects[winner]!,
      has: (at: number) => words.hasStem(winner, message.stems[at]!),
    };
    return { message, winner, evidence: Object.assign(evidence, checkSubject(message.words, rows, topic)) };
  }

  function guess(text: string, least: number, priors?: readonly number[]): Guess[] {
    const hearing = hearText(text, priors);
    return hearing ? judge(words, hearing, TABLE_WEIGHTS, least) : [];
  }

  return {
    labels: model.words.labels,
    hear: hearText,
    classify(text, least, priors) {
      const whole = guess(text, Math.min(least, 0.5), priors);
      return bestReading(
        whole,
        clausesOf(text, whole[0]?.value ?? 0).map((clause) => guess(clause, least, priors)),
      );
    },
  };
}

function spaceOf(intents: readonly Taught[], reader: MeaningReader): Space {
  const { table } = reader;
  const embed = (text: string): Float32Array => {
    const rows = reader.words(text).map((word) => table.rowOf(word));
    return toUnit(table.addText(new Float32Array(table.dimensions), rows));
  };
  const meanings = intents.map((intent) => ({
    examples: intent.examples.map(embed),
    names: namesOf(intent).map(embed),
  }));
  return fitSpace(meanings, 0, EXAMPLES_KEPT);
}
