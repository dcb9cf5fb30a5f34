import type { Message } from './features.js';
import type { Reader } from './reader.js';
import { WordScorer } from './word-model.js';

/**
 * Log odds that the winner is meant. They come from a logistic regression on validation messages, over bots of 1 to 150
 * intents with 3 to 100 examples each, and were then rounded. `base` is where, on validation data, bots of 20
 * intents answer and reject about equally well.
 */
const WEIGHTS = {
  base: 6.35,
  logCosine: 3.2,
  coverage: 2,
  logShared: 2,
  // A long message shares more words by chance.
  logLength: -1,
  // Where an intent's examples are much alike, its messages are too, so a stranger must come closer.
  logTightness: -3.6,
  // More intents and more examples give an off-topic message more chances to resemble one.
  logIntents: -0.3,
  logExamples: -1,
  logRivalry: -1.2,
  // As in "who published that novel" to a bot that publishes apps. It fades as examples grow.
  lone: -6.3,
  // With no list of function words, those count in full and all messages look more alike.
  noFunctionWords: -1.25,
};
/** Spreads the values out, so that thresholds such as 0.3 and 0.7 differ usefully. */
const TEMPERATURE = 2;
/** The most for a message such as "you", unless it is an example. */
const BARE_FUNCTION_WORD = 0.25;

/** `rivalry` is the sum of every intent's odds against the winner, the winner's own 1 included. */
type Confidence = (message: Message, winner: number, rivalry: number) => number;

/** How sure it is, from 0 to 1, that a message belongs to the intent that won, by its words alone. */
export function createConfidence(words: WordScorer, { functionWords }: Reader): Confidence {
  const { profiles } = words.model;
  const base =
    WEIGHTS.base +
    WEIGHTS.logIntents * Math.log(profiles.lengths.length) +
    (functionWords.size === 0 ? WEIGHTS.noFunctionWords : 0);

  return (message, winner, rivalry) => {
    if (words.isExample(message, winner)) return 1;
    const { cosine, coverage, shared, lone } = words.compare(message, winner);
    const examples = profiles.exampleCounts[winner]!;
    const logOdds =
      base +
      WEIGHTS.logCosine * Math.log(cosine + 0.01) +
      WEIGHTS.coverage * coverage +
      WEIGHTS.logShared * Math.log1p(shared) +
      WEIGHTS.logLength * Math.log(message.words.length) +
      WEIGHTS.logTightness * Math.log(profiles.lengths[winner]! / examples) +
      WEIGHTS.logExamples * Math.log(examples) +
      WEIGHTS.logRivalry * Math.log(rivalry) +
      (lone ? WEIGHTS.lone / Math.sqrt(examples + 2) : 0);
    return valueOf(logOdds / TEMPERATURE, message);
  };
}

export function valueOf(logOdds: number, { words }: Message): number {
  const value = 1 / (1 + Math.exp(-logOdds));
  return words.length === 1 && words[0]!.isFunctionWord ? value * BARE_FUNCTION_WORD : value;
}
