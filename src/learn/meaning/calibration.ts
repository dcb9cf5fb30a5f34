// Written by scripts/calibrate/calibrate.mjs. Each number is the log odds that a unit of that evidence adds.
import type { Evidence, TableEvidence } from './judge.js';

export const TABLE_WEIGHTS: TableEvidence = {
  base: 4.01,
  centre: 2.51,
  nearest: 0.74,
  tightness: -4.21,
  rivalry: -2.42,
  intents: -0.24,
  examples: -0.31,
  length: -1.02,
  centreByLength: 1.7,
  shared: 0.84,
  offSubject: 0,
  strange: -1.18,
};

export const ENCODER_WEIGHTS: Evidence = {
  base: 2.91,
  centre: 6.47,
  nearest: 2.67,
  tightness: -6.81,
  rivalry: -3.04,
  intents: -0.31,
  examples: -0.35,
  length: -0.5,
  centreByLength: 0.64,
  shared: 0.6,
};
