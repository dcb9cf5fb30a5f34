import { builtIn } from '../../built-ins.js';
import type { Classification } from '../../engine/host/contract.js';
import type { Callback } from '../../engine/host/foreign.js';
import { drive, isPending, type Steps } from '../../engine/steps.js';
import { isRecord } from '../../record.js';
import { demand, isText } from './arguments.js';
import { createBuiltIn } from './built-in.js';
import { classifyWith, isTalkifyClassifier, type TalkifyClassifier } from './calls.js';

type Topics = Readonly<Record<string, string | readonly (string | readonly string[])[]>>;

interface Options {
  readonly confidenceThreshold?: number;
  readonly stem?: boolean;
  readonly downstreamClassifiers?: Readonly<Record<string, TalkifyClassifier | readonly TalkifyClassifier[]>>;
}

/** The `keywords` plugin, as talkify-classifier-keywords offers it. */
export class KeywordsClassifier {
  /** The least value that wins in a bot, talkify's or Repartee's. */
  readonly threshold: number | undefined;
  readonly #score: (text: string) => Classification[];
  readonly #downstream = new Map<string, TalkifyClassifier[]>();

  constructor(topics: Topics, options: Options = {}) {
    demand(isRecord(topics), 'KeywordsClassifier takes { topic: [keywords] }.');
    const { confidenceThreshold: least = 0, stem, downstreamClassifiers = {} } = options;
    demand(least >= 0 && least <= 1, 'confidenceThreshold must be a number from 0 to 1.');
    const intents = Object.entries(topics).map(([label, slots]) => {
      const keywords = [slots].flat().map((slot) => [slot].flat());
      demand(keywords.flat().every(isText), `The keywords of "${label}" must be texts, or lists of texts.`);
      return { label, keywords, examples: [] };
    });
    const classify = createBuiltIn('keywords', intents, { stem });
    this.#score = (text) => classify(text).filter(({ value }) => value >= least);
    this.threshold = options.confidenceThreshold ?? builtIn('keywords')?.threshold;
    demand(isRecord(downstreamClassifiers), 'downstreamClassifiers must be { topic: [classifiers] }.');
    for (const [topic, classifiers] of Object.entries(downstreamClassifiers)) {
      for (const classifier of [classifiers].flat()) this.addDownstreamClassifier(topic, classifier);
    }
  }

  /** Has `classifier` read the same text whenever `topic` scores. */
  addDownstreamClassifier(topic: string, classifier: TalkifyClassifier): this {
    demand(isText(topic) && isTalkifyClassifier(classifier), 'addDownstreamClassifier takes a topic and a classifier.');
    this.#downstream.set(topic, [...(this.#downstream.get(topic) ?? []), classifier]);
    return this;
  }

  /** Best first, and parents first on ties. It is a promise only if a downstream classifier answers later. */
  getClassifications(
    text: string,
    callback?: Callback<Classification[]>,
  ): Classification[] | Promise<Classification[]> {
    demand(typeof text === 'string', 'getClassifications takes a text.');
    const found = drive(this.#walk(text));
    if (!isPending(found)) callback?.(undefined, found);
    else if (callback) found.then((value) => callback(undefined, value), callback);
    return found;
  }

  /** Breadth first. A Set visits what is added meanwhile, and each classifier once, so a cycle ends. */
  *#walk(text: string): Steps<Classification[]> {
    const found: Classification[] = [];
    const reached = new Set<TalkifyClassifier>([this]);
    for (const classifier of reached) {
      if (!(classifier instanceof KeywordsClassifier)) {
        found.push(...(yield* classifyWith(classifier, text)));
        continue;
      }
      for (const score of classifier.#score(text)) {
        found.push(score);
        for (const next of classifier.#downstream.get(score.label) ?? []) reached.add(next);
      }
    }
    return found.sort((a, b) => b.value - a.value);
  }
}
