// What a number counts, and so which slots may take it.
import { functionWords, languageOf } from '../../languages/index.js';
import type { CountWords } from '../../languages/parts/counts.js';
import type { Slot } from '../model.js';
import { wordingOf } from '../reply/templates.js';
import { wordsIn, type Surroundings } from './cues.js';

const known = new WeakMap<Slot, { names: ReadonlySet<string>; all: ReadonlySet<string> }>();
const singular = (word: string): string => word.replace(/s$/, '');

/** The words that the author used for a slot: its `names` alone, and `all` with those of its question. */
function wordsOf(slot: Slot) {
  let words = known.get(slot);
  if (!words) {
    const question = slot.ask.flatMap(wordingOf).flatMap(({ source }) => wordsIn(source));
    const names = [...wordsIn(`${slot.name.replace(/(?=\p{Lu})/gu, ' ')} ${slot.title ?? ''}`), ...slot.before.flat()];
    words = { names: new Set(names.map(singular)), all: new Set([...names, ...question].map(singular)) };
    known.set(slot, words);
  }
  return words;
}

/** As the slot `adults` is by "2 adults". */
export const isNamedBy = (slot: Slot, word: string | undefined): boolean =>
  word !== undefined && wordsOf(slot).names.has(singular(word));

export function countsPeople(slot: Slot, { people }: CountWords): boolean {
  const { all } = wordsOf(slot);
  return slot.type === 'number' && people.some((word) => all.has(singular(word)));
}

/**
 * Whether a number with no cue is meant for the slot. "One of us is vegan" and "room 12" are not a party's size.
 * `role` says how much benefit of the doubt it gets.
 */
export function isMeantFor(
  slot: Slot,
  { clause: before, rest: after }: Surroundings,
  role: 'asked' | 'opening' | 'unasked',
  language: string,
): boolean {
  const words = languageOf(language).counts;
  if (!words) return true;
  const { all } = wordsOf(slot);
  const [previous = '', next] = [before.at(-1), after[0]];
  const rest = `${after.join(' ').replaceAll("'", '')} `;
  const remark = words.remarks?.find((phrase) => rest.startsWith(`${phrase} `));
  const isBare = role === 'asked' && !remark?.includes(' ');
  if (remark && !isBare && !words.attending?.includes(rest.slice(remark.length + 1).split(' ')[0]!)) return false;
  if (role === 'asked' || (all.has(singular(previous)) && words.labels?.includes(previous))) return true;
  if (words.labels?.includes(previous) || words.units?.some((unit) => rest.startsWith(`${unit} `))) return false;
  if (
    next === undefined ||
    all.has(singular(next)) ||
    functionWords(language).has(next) ||
    words.afterCount?.includes(next)
  )
    return true;
  const isPeople = [words.people, words.several, words.one].some((list) => list.includes(next));
  // A form may open with "3 pizzas" for a slot that is only called `quantity`.
  return countsPeople(slot, words)
    ? isPeople && (role === 'opening' || words.people.includes(next))
    : role === 'opening';
}
