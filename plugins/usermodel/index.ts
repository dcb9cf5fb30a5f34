import { defineClassifier, type Classification, type ClassifyContext } from 'repartee/plugin';
import { isMap } from './data-file.js';
import { scoreLogistic } from './logistic.js';
import { addToProfile, scoresIn } from './profile.js';
import { setupOf, type Setup } from './setup.js';
import { lineage, topicsOf } from './topics.js';

/** Classifies with a pre-trained topic model. A response answers for the class or topic that it is named after. */
export const usermodel = defineClassifier({
  name: 'usermodel',
  threshold: 0.5,
  observes: true,
  sets: ({ profile, logistic }) => [
    ...(typeof profile === 'string' ? [profile] : []),
    ...Object.keys(isMap(logistic) ? logistic : {}),
  ],
  create(intents, options, host) {
    const setup = setupOf(options, host);
    const labels = intents.map(({ label }) => label).sort((a, b) => lineage(b).length - lineage(a).length);
    return {
      classify: (text) => rank(labels, topicsOf(text, setup.model), host.threshold),
      observe: (text, context) => variablesAfter(text, context, setup),
    };
  },
});

/** A topic always outweighs its parts, so it is held to the threshold when one reaches it. Parts come first. */
function rank(labels: readonly string[], topics: ReadonlyMap<string, number>, threshold: number): Classification[] {
  const outdone = new Set<string>();
  return labels.flatMap((label) => {
    const value = topics.get(label);
    if (value === undefined) return [];
    if (value >= threshold) for (const above of lineage(label).slice(1)) outdone.add(above);
    return { label, value: outdone.has(label) ? threshold : value };
  });
}

function variablesAfter(text: string, { vars, client }: ClassifyContext, setup: Setup): Record<string, unknown> {
  const { model, profile, logistic } = setup;
  const changes = new Map<string, unknown>();
  if (profile) {
    const topics = topicsOf(text, model);
    if (topics.size > 0) changes.set(profile, addToProfile(vars[profile], topics, model.names));
  }
  const scores = scoresIn(profile && (changes.get(profile) ?? vars[profile]));
  const valueOf = (feature: string): number => {
    const value = Number(scores.get(feature) ?? vars[feature] ?? client[feature]);
    return Number.isFinite(value) ? value : 0;
  };
  for (const [name, weights] of logistic) changes.set(name, scoreLogistic(weights, valueOf));
  return Object.fromEntries(changes);
}
