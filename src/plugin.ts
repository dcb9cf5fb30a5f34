import type { ClassifierPlugin } from './engine/classifier.js';

export { NOT_FOUND } from './engine/classifier.js';
export type {
  Classification,
  Classifier,
  ClassifierHost,
  ClassifierPlugin,
  ClassifyContext,
  Intent,
} from './engine/classifier.js';

/** Gives a plugin its types. */
export function defineClassifier<Options = Readonly<Record<string, unknown>>>(
  plugin: ClassifierPlugin<Options>,
): ClassifierPlugin<Options> {
  return plugin;
}
