import type { Mark } from '../../engine/host/tagger-contract.js';
import { normalize } from '../../text/normalize.js';

/** A message and the response it should get. An off-topic one has `commandNotFound`. */
export interface Sample {
  readonly text: string;
  readonly intent: string;
  readonly marks?: readonly Mark[];
}

/** Texts that differ only in case, spacing or punctuation share a key. */
export function keyOf(text: string): string {
  const plain = normalize(text).text.toLowerCase();
  return plain.replace(/[\p{P}\s]+/gu, ' ').trim() || plain;
}

/** By code unit, so that a report is the same in every locale. */
export function compare(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

export function bySample(a: Sample, b: Sample): number {
  return compare(a.intent, b.intent) || compare(a.text, b.text);
}
