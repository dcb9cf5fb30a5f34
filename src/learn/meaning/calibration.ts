// Written by scripts/calibrate/calibrate.mjs. Each number is the log odds that a unit of that evidence adds.
import type { Evidence, SubjectEvidence } from './judge.js';

export const TABLE_WEIGHTS: SubjectEvidence = {
  base: 3.03,
  centre: 4.45,
  nearest: 0.56,
  tightness: -4.86,
  rivalry: -2.6,
  intents: -0.22,
  examples: -0.3,
  length: -0.32,
  centreByLength: 0.62,
  shared: 0.92,
  strange: -0.82,
  offSubject: -2.55,
};

export const ENCODER_WEIGHTS: Evidence = {
  base: 0.92,
  centre: 8.85,
  nearest: 2.83,
  tightness: -6.57,
  rivalry: -3.2,
  intents: -0.35,
  examples: -0.32,
  length: 0.41,
  centreByLength: -0.7,
  shared: 0.73,
};

export const ENCODER_AND_TABLE_WEIGHTS: SubjectEvidence = {
  base: 2.17,
  centre: 7.96,
  nearest: 2.39,
  tightness: -6.84,
  rivalry: -3.31,
  intents: -0.34,
  examples: -0.27,
  length: 0.13,
  centreByLength: -0.02,
  shared: 0.27,
  strange: -0.42,
  offSubject: -2.17,
};
