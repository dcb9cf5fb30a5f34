// Written by scripts/calibrate/calibrate.mjs. Each number is the log odds that a unit of that evidence adds.
import type { Evidence, SubjectEvidence } from './judge.js';

export const TABLE_WEIGHTS: SubjectEvidence = {
  base: 3.03,
  centre: 4.5,
  nearest: 0.51,
  tightness: -4.85,
  rivalry: -2.52,
  intents: -0.23,
  examples: -0.29,
  length: -0.33,
  centreByLength: 0.64,
  shared: 0.91,
  strange: -0.8,
  offSubject: -2.58,
};

export const ENCODER_WEIGHTS: Evidence = {
  base: 0.85,
  centre: 9.01,
  nearest: 2.94,
  tightness: -6.75,
  rivalry: -3.16,
  intents: -0.34,
  examples: -0.33,
  length: 0.48,
  centreByLength: -0.8,
  shared: 0.71,
};

export const ENCODER_AND_TABLE_WEIGHTS: SubjectEvidence = {
  base: 2.11,
  centre: 8.08,
  nearest: 2.46,
  tightness: -6.93,
  rivalry: -3.22,
  intents: -0.34,
  examples: -0.27,
  length: 0.18,
  centreByLength: -0.07,
  shared: 0.24,
  strange: -0.45,
  offSubject: -2.2,
};
