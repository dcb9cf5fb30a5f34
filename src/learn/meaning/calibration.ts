// Written by scripts/calibrate/calibrate.mjs. Each number is the log odds that a unit of that evidence adds.
import type { Evidence, SubjectEvidence } from './judge.js';

export const TABLE_WEIGHTS: SubjectEvidence = {
  base: 4.58,
  centre: 1.87,
  nearest: 0.77,
  tightness: -4.6,
  rivalry: -2.54,
  intents: -0.22,
  examples: -0.29,
  length: -1.31,
  centreByLength: 1.77,
  shared: 1.07,
  strange: -0.63,
  offSubject: -1.31,
};

export const ENCODER_WEIGHTS: Evidence = {
  base: 2.91,
  centre: 6.38,
  nearest: 2.91,
  tightness: -7.07,
  rivalry: -3.06,
  intents: -0.33,
  examples: -0.28,
  length: -0.53,
  centreByLength: 0.57,
  shared: 0.83,
};

export const ENCODER_AND_TABLE_WEIGHTS: SubjectEvidence = {
  base: 3.89,
  centre: 5.29,
  nearest: 2.6,
  tightness: -7.07,
  rivalry: -3.17,
  intents: -0.33,
  examples: -0.25,
  length: -0.84,
  centreByLength: 1.27,
  shared: 0.43,
  strange: -0.26,
  offSubject: -0.73,
};
