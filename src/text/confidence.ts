import type { Message } from './features.js';
import { compare, type Profiles } from './resemblance.js';

/** The resemblance that gives a confidence of 0.5. */
const BORDERLINE = 0.13;

type Confidence = (message: Message, winner: number, odds: readonly number[]) => number;

/** How sure it is, from 0 to 1, that a message belongs to the intent that won. */
export function createConfidence(profiles: Profiles, sources: readonly number[]): Confidence {
  return (message, winner) => {
    const { cosine, coverage, shared, foreign, pairs } = compare(message, winner, profiles, sources);
    const resemblance = (shared + pairs <= 1 && foreign > 0 ? 0.65 : 1) * cosine ** 0.65 * coverage ** 0.35;
    const odds = (resemblance * (1 - BORDERLINE)) / (Math.max(0, 1 - resemblance) * BORDERLINE);
    return 1 - 1 / (1 + odds ** 1.5);
  };
}
