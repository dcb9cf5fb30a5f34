import { builtIn } from '../../built-ins.js';
import {
  bareHost,
  type Classification,
  type Classifier,
  type ClassifierHost,
  type Intent,
} from '../../engine/host/contract.js';

export const LANGUAGE = 'en';

const host: ClassifierHost = { ...bareHost(LANGUAGE), warn: (message) => process.emitWarning(message) };

/** A built-in plugin, made outside a Repartee bot. Those used here never wait. */
export function createBuiltIn(
  name: string,
  intents: readonly Intent[],
  options: Record<string, unknown>,
): (text: string) => Classification[] {
  const classifier = builtIn(name)!.create(intents, options, host) as Classifier;
  return (text) => classifier.classify(text, { client: {}, vars: {}, chain: null }) as Classification[];
}
