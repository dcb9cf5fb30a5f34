import type { Classification } from './contract.js';

// The shape that `bot.use` accepts beside plugins. Only the type is here: `compat/` knows how to call it.
export type Callback<Value = unknown> = (error?: unknown, value?: Value) => void;

export interface Document {
  readonly topic: string;
  readonly text: string;
}

/** A classifier with `getClassifications`, which returns its results or calls back. */
export interface ForeignClassifier {
  readonly name?: string;
  readonly threshold?: number;
  getClassifications(text: string, callback: Callback<readonly Classification[]>): unknown;
  trainDocument?(documents: Document | readonly Document[], callback: Callback): unknown;
  initialize?(callback: Callback): unknown;
  addDocument?(text: string, topic: string): unknown;
  train?(): unknown;
}
