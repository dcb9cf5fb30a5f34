import { refusalsIn } from '../languages/refusals.js';
import type { Taught } from './lesson.js';
import { spread } from './meaning/vectors.js';

/** In milliseconds. A bot that trains faster than this is ready sooner without. */
const LONG_TRAINING = 300;
const SHARE_OF_TRAINING = 0.15;
/** After about this many messages, V8 has optimised the code. */
const MOST_MESSAGES = 2000;

/** Classifies some of the examples and drops the results, so that the first users do not wait for V8's compiler. */
export function warmUp(
  intents: readonly Taught[],
  language: string,
  trainingTime: number,
  classify: (text: string) => unknown,
): void {
  if (trainingTime < LONG_TRAINING) return;
  const until = performance.now() + SHARE_OF_TRAINING * trainingTime;
  const texts = spread(
    intents.flatMap(({ examples }) => examples),
    MOST_MESSAGES,
  );
  for (let at = 0; at < texts.length && performance.now() < until; at++) {
    // A misspelt word takes the paths that no example does.
    const text = texts[at]!.slice(at % 4 === 0 ? 1 : 0);
    refusalsIn(text, language);
    classify(text);
  }
}
