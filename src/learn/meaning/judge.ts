import { valueOf } from '../confidence.js';
import type { Message } from '../features.js';
import { share, toOdds, type Guess } from '../ranking.js';
import type { WordScorer } from '../word-model.js';
import { aboveBaseline, addMeaning, type Mix, type Space } from './space.js';
import { dot } from './vectors.js';

// Past these the calibration has seen little, so more changes nothing.
const LONGEST = 30;
const MOST_EXAMPLES = 30;
const MOST_SHARED = 8;

/** What speaks for and against the winner being meant, rather than nothing that the bot knows. */
export interface Evidence {
  readonly base: number;
  /** The cosines of the message with the intent's centre and with its nearest example. */
  readonly centre: number;
  readonly nearest: number;
  /** Where an intent's examples are much alike, its messages are too, so a stranger must come closer. */
  readonly tightness: number;
  /** How far the rivals come near. */
  readonly rivalry: number;
  /** This and the counts below are logarithms. More intents and more examples give an off-topic message more chances to resemble one. */
  readonly intents: number;
  readonly examples: number;
  readonly length: number;
  /** A cosine says more of a long message, which has more words that could have spoilt it. */
  readonly centreByLength: number;
  /** How many of the message's words, function words apart, the examples have. */
  readonly shared: number;
}

export interface SubjectEvidence extends Evidence {
  /** How much of the message is words unlike the intent's, as "train" is in "how much is a train" to a price list. */
  readonly strange: number;
  /** 1 if none of those words has anything to do with the intent, and 0 if one has. */
  readonly offSubject: number;
}

export interface Hearing<Facts extends Evidence = Evidence> {
  readonly message: Message;
  readonly winner: number;
  readonly evidence: Facts;
}

/** Joins the scores of a message's words, which `words` has just given, with those of its meaning. */
export function hear(words: WordScorer, message: Message, vector: Float32Array, space: Space, mix: Mix): Hearing {
  const { scores, model } = words;
  const { winner, nearest } = addMeaning(scores, vector, space, mix);
  for (let at = 0; at < scores.length; at++) scores[at]! *= mix.damping;
  const centre = aboveBaseline(dot(vector, space.centres[winner]!), space.baseline);
  const length = Math.log(Math.min(message.words.length, LONGEST));
  let shared = 0;
  for (const word of message.words) if (!word.isFunctionWord && words.hasStem(winner, word.stem)) shared++;
  const evidence = {
    base: 1,
    centre,
    nearest,
    tightness: space.tightness[winner]!,
    rivalry: Math.log(toOdds(scores, winner)),
    intents: Math.log(scores.length),
    examples: Math.log(Math.min(model.profiles.exampleCounts[winner]!, MOST_EXAMPLES)),
    length,
    centreByLength: centre * length,
    shared: Math.log1p(Math.min(shared, MOST_SHARED)),
  };
  return { message, winner, evidence };
}

/** The values of a message that has just been heard. `weights` turn evidence into log odds. */
export function judge<Facts extends Evidence>(
  words: WordScorer,
  { message, winner, evidence }: Hearing<Facts>,
  weights: Facts,
  least: number,
  doubt = 0,
): Guess[] {
  let logOdds = -doubt;
  for (const name in weights) logOdds += (weights[name] as number) * (evidence[name] as number);
  const value = words.isExample(message, winner) ? 1 : valueOf(logOdds, message);
  return share(value, words.scores, words.model.labels, least);
}
