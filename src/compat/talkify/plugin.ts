import type { Classification, ClassifierPlugin, Intent } from '../../engine/host/contract.js';
import { Queues } from '../../engine/session/queue.js';
import { drive, type Steps } from '../../engine/steps.js';
import { addDocuments, canLearn, classifyWith, finishTraining, type TalkifyClassifier } from './calls.js';

/** For each classifier, the examples behind each topic that it was taught. */
const lessons = new WeakMap<TalkifyClassifier, { topics: Map<string, string>; queue: Queues }>();

/**
 * Gives each topic's label in this list. One object serves every list, so an intent is taught once, and a namesake
 * with other examples becomes the topic `label#2`.
 */
function* teach(
  classifier: TalkifyClassifier,
  intents: readonly Intent[],
  topics: Map<string, string>,
): Steps<Map<string, string>> {
  const labels = new Map<string, string>();
  const known = topics.size;
  for (const { label, examples } of intents.filter((intent) => intent.examples.length > 0)) {
    const lesson = JSON.stringify([label, examples]);
    let topic = label;
    for (let count = 2; (topics.get(topic) ?? lesson) !== lesson; count++) topic = `${label}#${count}`;
    if (!topics.has(topic)) for (const text of examples) yield* addDocuments(classifier, { topic, text });
    topics.set(topic, lesson);
    labels.set(topic, label);
  }
  if (topics.size > known) yield* finishTraining(classifier);
  return labels;
}

/** Without a name of its own, it gets the first of `talkify`, `talkify-2`... that is not `taken`. */
export function talkifyPlugin(classifier: TalkifyClassifier, taken: readonly string[] = []): ClassifierPlugin {
  let name = 'talkify';
  for (let count = 2; taken.includes(name); count++) name = `talkify-${count}`;
  if (!lessons.has(classifier)) lessons.set(classifier, { topics: new Map(), queue: new Queues() });
  const { topics, queue } = lessons.get(classifier)!;
  return {
    name: classifier.name || name,
    threshold: classifier.threshold,
    async create(intents) {
      const labels = await queue.run('', teach(classifier, canLearn(classifier) ? intents : [], topics));
      function* classify(text: string): Steps<Classification[]> {
        return (yield* classifyWith(classifier, text))
          .filter(({ label }) => labels.has(label) || !topics.has(label))
          .map(({ label, value }) => ({ label: labels.get(label) ?? label, value }));
      }
      return { classify: (text) => drive(classify(text)) };
    },
  };
}
