import { ABSENT } from '../pair-map.js';
import type { MeaningReader } from '../reader.js';
import { WordScorer } from '../word-model.js';
import type { Hearing, SubjectEvidence } from './judge.js';
import { nearest } from './products.js';
import { asRows, dot, toUnit } from './vectors.js';

const SUBJECTS_KEPT = 24;
const WORDS_COMPARED = 12;
/** Two words at least this alike are about the same thing, as "shut" and "close" are. */
const RELATED = 0.55;

/** What an intent is about, as plain data that can be saved. */
export interface Subject {
  /** The words that weigh most in its examples, a row each. */
  readonly words: Float32Array;
  readonly centre: Float32Array;
  readonly spellings: ReadonlySet<string>;
}

export function subjectOf(texts: readonly string[], reader: MeaningReader): Subject {
  const { table } = reader;
  const all = texts.flatMap((text) => reader.words(text).filter(reader.isSubject));
  const rows = all.map((word) => table.rowOf(word));
  const weights = new Map<number, number>();
  for (const row of rows) {
    if (row !== ABSENT) weights.set(row, (weights.get(row) ?? 0) + table.weightOf(row));
  }
  const heaviest = [...weights].sort((a, b) => b[1] - a[1]).slice(0, SUBJECTS_KEPT);
  const words = asRows(heaviest.map(([row]) => toUnit(table.addRow(new Float32Array(table.dimensions), row))));
  return { words, centre: toUnit(table.meaningOf(rows)), spellings: new Set(all) };
}

export interface SubjectHearing extends Hearing<SubjectEvidence> {
  /** Whether it all rests on one stem among other words, in a form that no example has: "who published that novel". */
  readonly restsOnAStem: boolean;
}

/** Adds to a hearing's evidence how far the message's own words are from the winner's, whatever their frame. */
export function createSubjectCheck(
  reader: MeaningReader,
  scorer: WordScorer,
  subjects: readonly Subject[],
): (heard: Hearing) => SubjectHearing {
  const { table } = reader;
  const vector = new Float32Array(table.dimensions);
  return ({ message, winner, evidence }) => {
    const subject = subjects[winner]!;
    const shared: string[] = [];
    let count = 0;
    let total = 0;
    let strange = 0;
    let best = 0;
    for (const { text, stem, row, isSubject } of message.words) {
      if (!isSubject) continue;
      const seen = scorer.hasStem(winner, stem);
      if (seen) {
        shared.push(text);
        best = RELATED;
      }
      if (++count > WORDS_COMPARED || row === ABSENT) continue;
      total += table.weightOf(row);
      if (seen) continue;
      const toCentre = Math.max(0, dot(toUnit(table.addRow(vector.fill(0), row)), subject.centre));
      strange += table.weightOf(row) * (1 - toCentre);
      if (best < RELATED) best = Math.max(best, toCentre, nearest(vector, subject.words));
    }
    const offSubject = count > 0 && subject.words.length > 0 ? Math.max(0, 1 - best / RELATED) : 0;
    return {
      message,
      winner,
      evidence: Object.assign(evidence, { strange: strange / (total || 1), offSubject }),
      restsOnAStem: shared.length === 1 && count > 1 && !subject.spellings.has(shared[0]!),
    };
  };
}
