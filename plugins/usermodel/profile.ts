import { isMap } from './data-file.js';

const MOST_TOPICS = 100;

export interface Profile {
  /** The leading topic, such as `sports`. */
  readonly top: string | undefined;
  /** The leading class of the model, such as `sports-rugby`. */
  readonly topClass: string | undefined;
  readonly scores: Record<string, number>;
}

/** The scores in a variable, which a bot may have set to anything. */
export function scoresIn(profile: unknown): Map<string, number> {
  const entries = isMap(profile) && isMap(profile.scores) ? Object.entries(profile.scores) : [];
  return new Map(entries.filter((entry): entry is [string, number] => Number.isFinite(entry[1])));
}

export function addToProfile(before: unknown, topics: ReadonlyMap<string, number>, classes: string[]): Profile {
  const sums = scoresIn(before);
  for (const [topic, value] of topics) sums.set(topic, Number(((sums.get(topic) ?? 0) + value).toFixed(3)));
  const kept = [...sums]
    .filter(([, sum]) => sum > 0)
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_TOPICS);
  return {
    top: kept.find(([topic]) => !topic.includes('-'))?.[0],
    topClass: kept.find(([topic]) => classes.includes(topic))?.[0],
    scores: Object.fromEntries(kept),
  };
}
