import type { Classification } from '../../engine/host/contract.js';
import type { Callback } from '../../engine/host/foreign.js';
import { createStemmer } from '../../languages/stem.js';
import { splitWords } from '../../text/tokens.js';
import { demand } from './arguments.js';
import { createBuiltIn, LANGUAGE } from './built-in.js';
import type { TalkifyClassifier } from './calls.js';

const PREFERENCES = new Map([
  ['naive_bayes', { plugin: 'naive-bayes', options: {} }],
  ['logistic_regression', { plugin: 'linear', options: { loss: 'logistic' } }],
]);

/** Below this, a message with no known word resembles the examples only by a few chance letters. */
const MISSPELT = 0.5;

/** The bot's own classifier. It trains when it is first asked after a new example. */
export function createLearner(preference = 'logistic_regression'): TalkifyClassifier {
  const chosen = PREFERENCES.get(preference);
  demand(chosen, `classifierPreference must be ${[...PREFERENCES.keys()].join(' or ')}, not "${preference}".`);
  const stem = createStemmer(LANGUAGE);
  const stemsOf = (text: string): string[] => splitWords(text).map((word) => stem(word));
  const topics = new Map<string, string[]>();
  const known = new Set<string>();
  let classify: ((text: string) => Classification[]) | undefined;
  const learner: TalkifyClassifier = {
    trainDocument(documents, callback?: Callback) {
      for (const { text, topic } of [documents].flat()) learner.addDocument?.(text, topic);
      callback?.(undefined, true);
    },
    initialize: (callback?: Callback) => callback?.(),
    addDocument(text, topic) {
      if (!topics.has(topic)) topics.set(topic, []);
      topics.get(topic)!.push(text);
      for (const word of stemsOf(text)) known.add(word);
      classify = undefined;
    },
    getClassifications(text, callback?: Callback<Classification[]>) {
      classify ??= createBuiltIn(
        chosen.plugin,
        Array.from(topics, ([label, examples]) => ({ label, examples, keywords: [] })),
        // talkify has no threshold, so only a shared word may make a guess.
        { ...chosen.options, meanings: false },
      );
      const shares = stemsOf(text).some((word) => known.has(word));
      const found = classify(text).filter(({ value }) => shares || value >= MISSPELT);
      callback?.(undefined, found);
      return found;
    },
  };
  return learner;
}
