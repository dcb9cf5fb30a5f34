import { Lessons } from '../../engine/host/lessons.js';
import type { Example, Form, Model } from '../../engine/model.js';
import { suggest } from '../../text/suggest.js';
import { mentions, type Code } from './code.js';
import { quote, warning, type Finding } from './finding.js';

/** Warns of marks that lead nowhere, and of a slot's examples that mark none of its values. */
export function checkMarks(model: Model, code: Code | undefined, isRead: (capture: string) => boolean): Finding[] {
  const isUsed = (name: string): boolean => isRead(name) || mentions(code, name);
  return [
    ...new Lessons(model).all.flatMap(({ form, examples }) => (form ? strayMarks(form, examples, isUsed) : [])),
    ...model.lists.flatMap(({ form }) => (form ? unmarkedSlots(form) : [])),
  ];
}

/** Each name once, where it is first marked. */
function strayMarks({ slots }: Form, examples: readonly Example[], isUsed: (name: string) => boolean): Finding[] {
  const names = slots.map(({ name }) => name);
  const seen = new Set(names);
  return examples.flatMap(({ marks = [], place }) =>
    marks.flatMap(({ slot }) => {
      if (seen.has(slot)) return [];
      seen.add(slot);
      if (isUsed(slot)) return [];
      const fix = suggest(slot, names) || ' Add the slot, or remove the mark.';
      return warning(
        'unused-mark',
        place,
        `the form has no slot ${quote(slot)}, and nothing reads this capture.${fix}`,
      );
    }),
  );
}

function unmarkedSlots({ slots }: Form): Finding[] {
  return slots.flatMap(({ name, examples }) => {
    const [first] = examples;
    if (!first || examples.some(({ marks }) => marks?.some(({ slot }) => slot === name))) return [];
    const message = `no example of ${quote(name)} marks its value, so they teach that an answer holds none. Write [the value](${name}).`;
    return warning('unmarked-examples', first.place, message);
  });
}
