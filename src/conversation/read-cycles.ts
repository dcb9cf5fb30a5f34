import type { List } from '../engine/model.js';
import type { Problem } from '../errors.js';

/** Finds reads that lead back to their own list. One with a `when` may stop in time, and is caught when it runs. */
export function findReadCycles(lists: readonly List[]): Problem[] {
  const problems: Problem[] = [];
  const done = new Set<List>();
  const visit = (list: List, trail: readonly List[]): void => {
    if (done.has(list)) return;
    const here = [...trail, list];
    for (const { read, when, place } of list.responses) {
      if (!read || when) continue;
      const circle = here.includes(read) && [...here.slice(here.indexOf(read)), read].map(({ name }) => name);
      if (circle) problems.push({ ...place, message: `read cycle: ${circle.join(' > ')}. Remove one of these reads.` });
      else visit(read, here);
    }
    done.add(list);
  };
  for (const list of lists) visit(list, []);
  return problems;
}
