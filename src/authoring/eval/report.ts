/** From 0 to 1, or `null` when there was nothing to measure it on. */
export type Share = number | null;

export interface Rates {
  /** In-scope messages that got their response. */
  readonly accuracy: Share;
  /** In-scope messages that got another response. */
  readonly wrong: Share;
  /** In-scope messages that got `commandNotFound`. */
  readonly rejected: Share;
  /** Off-topic messages that got `commandNotFound`. */
  readonly offTopicRecall: Share;
}

export interface ThresholdRow extends Rates {
  readonly threshold: number;
}

export interface Recommendation {
  readonly threshold: number;
  readonly basis: 'balance' | 'in-scope-only' | 'needs-examples';
  readonly reason: string;
  readonly yaml: string;
}

export interface Tuning {
  readonly classifier: string;
  readonly current: number;
  readonly rows: readonly ThresholdRow[];
  readonly recommendation: Recommendation | null;
}

export interface IntentScore {
  readonly intent: string;
  readonly messages: number;
  readonly precision: Share;
  readonly recall: number;
  readonly f1: number;
}

export interface SlotScore {
  readonly slot: string;
  /** How many are marked in what was tested. */
  readonly values: number;
  readonly precision: Share;
  readonly recall: Share;
  readonly f1: number;
}

export interface Confusion {
  readonly expected: string;
  readonly got: string;
  readonly messages: readonly string[];
}

/** What `--json` prints. */
export interface Report extends Rates {
  readonly version: 1;
  readonly name: string;
  /** `null` with a test file. */
  readonly folds: number | null;
  readonly classifiers: readonly { readonly name: string; readonly threshold: number }[];
  readonly counts: { readonly examples: number; readonly inScope: number; readonly offTopic: number };
  readonly topLabelAccuracy: Share;
  readonly macroF1: Share;
  readonly thresholds: Tuning | null;
  readonly intents: readonly IntentScore[];
  /** Worst first. Empty where nothing that was tested has marks. */
  readonly slots: readonly SlotScore[];
  /** The responses that get too few of their messages, worst first, with how many examples they have. */
  readonly needExamples: readonly { readonly intent: string; readonly examples: number }[];
  /** The same messages with `semantic` in place of the built-in learners, where that could be measured. */
  readonly semantic: (Rates & { readonly model: string }) | null;
  /** Every mistake, the most frequent first. */
  readonly confusions: readonly Confusion[];
  readonly unknownLabels: readonly string[];
  readonly untestedIntents: readonly string[];
  readonly notes: readonly string[];
}
