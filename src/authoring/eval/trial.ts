import { OUT_OF_SCOPE } from '../../conversation/teach.js';
import type { Trained } from '../../engine/host/classifier-host.js';
import { NOT_FOUND } from '../../engine/host/contract.js';
import { createReaches, type Reach } from '../../engine/reach.js';
import type { Runtime } from '../../engine/runtime.js';
import { ReparteeError } from '../../errors.js';
import { split } from './folds.js';
import { isInScope } from './metrics.js';
import { observe, type Observation } from './observe.js';
import { compare, keyOf, type Sample } from './sample.js';

/** The raw result of testing a bot. */
export interface Trial {
  readonly examples: readonly Sample[];
  readonly observations: readonly Observation[];
  readonly trained: readonly Trained[];
  readonly folds: number | null;
  readonly unknownLabels: readonly string[];
  readonly untestedIntents: readonly string[];
}

function examplesOf(reach: Reach): Sample[] {
  return reach.intents.flatMap(({ label, examples }) => examples.map((text) => ({ text, intent: label })));
}

export async function testOn(runtime: Runtime, test: readonly Sample[]): Promise<Trial> {
  const reach = runtime.reachOf(runtime.model.root);
  const samples = test.map(({ text, intent }) => ({
    text,
    intent: intent === OUT_OF_SCOPE && !reach.byName.has(intent) ? NOT_FOUND : intent,
  }));
  const labels = new Set(samples.map(({ intent }) => intent).sort(compare)).add(NOT_FOUND);
  return {
    examples: examplesOf(reach),
    trained: await runtime.classifiers.of(reach),
    observations: await observe(runtime, reach, samples),
    folds: null,
    unknownLabels: [...labels].filter((label) => label !== NOT_FOUND && !reach.byName.has(label)),
    untestedIntents: [...reach.byName.keys()].filter((name) => !labels.has(name)).sort(compare),
  };
}

export async function crossValidate(runtime: Runtime, count: number): Promise<Trial> {
  const examples = examplesOf(runtime.reachOf(runtime.model.root));
  const { folds, lone } = split(examples, count);
  if (!folds.flat().some(isInScope)) {
    const message =
      'Nothing to cross-validate: no response of the default list has two different examples. ' +
      'Add examples, or give labelled messages with --test.';
    throw new ReparteeError('ERR_ARGUMENT', message);
  }
  const results: Observation[][] = [];
  let trained: readonly Trained[] = [];
  for (const fold of folds) {
    const reach = reachWithout(runtime, fold);
    trained = await runtime.classifiers.of(reach);
    results.push(await observe(runtime, reach, fold));
  }
  const observations = results.flat();
  return { examples, observations, trained, folds: folds.length, unknownLabels: [], untestedIntents: lone };
}

/** The default list without these examples, and without its patterns, whose author had seen them. */
function reachWithout(runtime: Runtime, heldOut: readonly Sample[]): Reach {
  const { model } = runtime;
  const hidden = new Set(heldOut.map(({ text }) => keyOf(text)));
  const responses = [...runtime.reachOf(model.root).byName.values()].flat().map((response) => ({
    ...response,
    patterns: [],
    patternPlaces: [],
    examples: response.examples.filter(({ text }) => !hidden.has(keyOf(text))).sort((a, b) => compare(a.text, b.text)),
  }));
  const root = { ...model.root, responses };
  return createReaches({ ...model, root, lists: [root] })(root);
}
