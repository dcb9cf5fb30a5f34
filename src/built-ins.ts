// The one door from the core to the plugins and adapters that ship with it.
import { isTalkifyClassifier } from './compat/talkify/calls.js';
import { talkifyPlugin } from './compat/talkify/plugin.js';
import type { ClassifierPlugin } from './engine/host/contract.js';
import type { ForeignClassifier } from './engine/host/foreign.js';
import type { TaggerPlugin } from './engine/host/tagger-contract.js';

type Exports = Partial<Record<string, ClassifierPlugin>>;

/** Each is loaded when a bot first needs it. */
const PLUGINS = new Map([
  ['keywords', () => (require('../plugins/keywords/index.js') as Exports).keywords],
  ['linear', () => (require('../plugins/linear/index.js') as Exports).linear],
  ['semantic', () => (require('../plugins/semantic/index.js') as Exports).semantic],
  ['usermodel', () => (require('../plugins/usermodel/index.js') as Exports).usermodel],
  ['naive-bayes', () => (require('../plugins/naive-bayes/index.js') as Exports).naiveBayes],
]);

export const builtInNames: readonly string[] = [...PLUGINS.keys()];

export const builtIn = (name: string): ClassifierPlugin | undefined => PLUGINS.get(name)?.();

export const DEFAULT_TAGGER = 'crf';

export const builtInTagger = (name: string): TaggerPlugin | undefined =>
  name === DEFAULT_TAGGER ? (require('../plugins/crf/index.js') as { crf: TaggerPlugin }).crf : undefined;

export const isForeign: (value: unknown) => value is ForeignClassifier = isTalkifyClassifier;

/** Wraps a foreign classifier as a plugin whose name is not `taken`. Anything else comes back as it is. */
export function asPlugin<Other>(
  given: ForeignClassifier | Other,
  taken: readonly string[] = [],
): ClassifierPlugin | Other {
  return isForeign(given) ? talkifyPlugin(given, taken) : given;
}
