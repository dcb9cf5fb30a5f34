import { ABSENT } from '../pair-map.js';
import type { MeaningReader } from '../reader.js';
import type { TableEvidence, Evidence } from './judge.js';
import { asRows, dot, nearest, toUnit } from './vectors.js';

const SUBJECTS_KEPT = 24;
const WORDS_COMPARED = 12;
/** Two words at least this alike are about the same thing, as "shut" and "close" are. */
const RELATED = 0.55;

/** The words that weigh most in an intent's examples, a row each. */
export function subjectsOf(texts: readonly string[], reader: MeaningReader): Float32Array {
  const { table } = reader;
  const weights = new Map<number, number>();
  for (const word of texts.flatMap((text) => reader.words(text))) {
    const row = reader.isSubject(word) ? table.rowOf(word) : ABSENT;
    if (row !== ABSENT) weights.set(row, (weights.get(row) ?? 0) + table.weightOf(row));
  }
  const heaviest = [...weights].sort((a, b) => b[1] - a[1]).slice(0, SUBJECTS_KEPT);
  return asRows(heaviest.map(([row]) => toUnit(table.addRow(new Float32Array(table.dimensions), row))));
}

/** What an intent is about. */
export interface Topic {
  readonly centre: Float32Array;
  readonly subjects: Float32Array;
  /** Whether its examples have the message's word at this place. */
  has(at: number): boolean;
}

type SubjectCheck = (
  words: readonly string[],
  rows: readonly number[],
  topic: Topic,
) => Omit<TableEvidence, keyof Evidence>;

/** Gives how far a message's own words are from a topic, whatever its frame: see `TableEvidence`. */
export function createSubjectCheck(reader: MeaningReader): SubjectCheck {
  const { table } = reader;
  const vector = new Float32Array(table.dimensions);
  return (words, rows, topic) => {
    const own = [...words.keys()].filter((at) => reader.isSubject(words[at]!));
    let best = own.length === 0 || own.some((at) => topic.has(at)) ? RELATED : 0;
    let [total, strange] = [0, 0];
    for (const at of own.filter((at) => rows[at] !== ABSENT).slice(0, WORDS_COMPARED)) {
      const weight = table.weightOf(rows[at]!);
      total += weight;
      if (topic.has(at)) continue;
      const toCentre = Math.max(0, dot(toUnit(table.addRow(vector.fill(0), rows[at]!)), topic.centre));
      strange += weight * (1 - toCentre);
      if (best < RELATED) best = Math.max(best, toCentre, nearest(vector, topic.subjects));
    }
    return { strange: strange / (total || 1), offSubject: Math.max(0, 1 - best / RELATED) };
  };
}
