import type { Lesson, LessonExample } from '../../engine/host/lessons.js';
import type { Mark } from '../../engine/host/tagger-contract.js';
import type { Runtime } from '../../engine/runtime.js';
import { drive } from '../../engine/steps.js';
import { groupBy } from '../group-by.js';
import { split } from './folds.js';
import { isTooLong } from './observe.js';
import type { SlotScore } from './report.js';
import { compare, type Sample } from './sample.js';

/** An example to test, and the lesson whose tagger reads it. */
type Case = readonly [example: Omit<LessonExample, 'place'>, lesson: Lesson | undefined];

/** Each message goes to the tagger of its own intent, so a classifier's mistake is not counted twice. */
function casesIn(runtime: Runtime, test: readonly Sample[]): Case[] {
  const { model, taggers } = runtime;
  if (!test.some(({ marks }) => marks)) return [];
  return test.flatMap((sample): Case[] => {
    const [response] = runtime.reachOf(model.root).byName.get(sample.intent) ?? [];
    return response ? [[sample, taggers.lessons.ofResponse(response, model.root)]] : [];
  });
}

function heldOutCases({ taggers }: Runtime, count: number): Case[] {
  return taggers.lessons.all.flatMap(({ form, examples }) => {
    const samples = examples.map((example) => ({ ...example, intent: '' }));
    return split(samples, count).folds.flatMap((fold) => {
      const hidden = new Set(fold);
      const lesson = { form, examples: samples.filter((sample) => !hidden.has(sample)) };
      return fold.map((sample): Case => [sample, lesson]);
    });
  });
}

/** Scores each slot, worst first. A value is right when its slot, start and end all are. */
export async function scoreSlots(
  runtime: Runtime,
  test: readonly Sample[] | undefined,
  folds: number,
): Promise<SlotScore[]> {
  if (!runtime.model.tagger) return [];
  const seen: { slot: string; marked: boolean; found: boolean }[] = [];
  for (const [{ text, asked, marks = [] }, lesson] of test ? casesIn(runtime, test) : heldOutCases(runtime, folds)) {
    const heard = lesson && !isTooLong(runtime, text);
    const found = (heard ? await drive(runtime.taggers.tag(lesson, text, asked)) : undefined) ?? [];
    for (const mark of marks) seen.push({ slot: mark.slot, marked: true, found: holds(found, mark) });
    for (const mark of found) if (!holds(marks, mark)) seen.push({ slot: mark.slot, marked: false, found: true });
  }
  return [...groupBy(seen, ({ slot }) => slot)]
    .map(([slot, own]) => {
      const values = own.filter(({ marked }) => marked).length;
      const given = own.filter(({ found }) => found).length;
      const right = values + given - own.length;
      const [precision, recall] = [given > 0 ? right / given : null, values > 0 ? right / values : null];
      return { slot, values, precision, recall, f1: (2 * right) / (values + given) };
    })
    .sort((a, b) => a.f1 - b.f1 || compare(a.slot, b.slot));
}

function holds(marks: readonly Mark[], { slot, start, end }: Mark): boolean {
  return marks.some((mark) => mark.slot === slot && mark.start === start && mark.end === end);
}
