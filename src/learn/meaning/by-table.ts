import { FORMAT, inOrder, type Host, type Taught } from '../lesson.js';
import { ABSENT } from '../pair-map.js';
import type { Guess } from '../ranking.js';
import type { MeaningReader } from '../reader.js';
import { WordScorer, trainWords, type Trainer } from '../word-model.js';
import { TABLE_WEIGHTS } from './calibration.js';
import { UNDERSTOOD, bestReading, createClauseFinder } from './clauses.js';
import { hear, judge } from './judge.js';
import { fitSpace } from './space.js';
import { subjectOf, createSubjectCheck, type SubjectHearing } from './subject.js';
import { toUnit } from './vectors.js';

const MIX = { centre: 20, nearest: 6, damping: 0.6 };
/** Log odds taken off for `restsOnAStem`, fading as examples grow. The table cannot tell a word's senses apart. */
const LONE_STEM = 4;
const EXAMPLES_KEPT = 20;

export interface TableClassifier {
  readonly labels: readonly string[];
  hear(text: string, priors?: readonly number[]): SubjectHearing | undefined;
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
    const subjects = sorted.map(({ examples }) => subjectOf(examples, reader));
    return {
      words: trainWords(sorted, reader, trainer, host),
      space: fitSpace(sorted, reader.embed, 0, EXAMPLES_KEPT),
      subjects,
    };
  });
  host.progress(1);
  const words = new WordScorer(model.words, reader);
  const clausesOf = createClauseFinder(host.language);
  const checkSubject = createSubjectCheck(reader, words, model.subjects);
  const vector = new Float32Array(table.dimensions);

  function hearText(text: string, priors?: readonly number[]): SubjectHearing | undefined {
    const message = words.score(text, priors);
    const rows = message.words.map(({ row }) => row);
    if (message.ids.length === 0 && rows.every((row) => row === ABSENT)) return undefined;
    return checkSubject(hear(words, message, toUnit(table.meaningOf(rows, vector)), model.space, MIX));
  }

  function guess(text: string, least: number, priors?: readonly number[]): Guess[] {
    const hearing = hearText(text, priors);
    if (!hearing) return [];
    const { winner, restsOnAStem } = hearing;
    const doubt = restsOnAStem ? LONE_STEM / Math.sqrt(model.words.profiles.exampleCounts[winner]! + 2) : 0;
    return judge(words, hearing, TABLE_WEIGHTS, least, doubt);
  }

  return {
    labels: model.words.labels,
    hear: hearText,
    classify(text, least, priors) {
      const whole = guess(text, Math.min(least, UNDERSTOOD), priors);
      return bestReading(
        whole,
        clausesOf(text, whole).map((clause) => guess(clause, least, priors)),
      );
    },
  };
}
