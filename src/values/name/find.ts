import type { EntityFinder, EntityMatch } from '../entity.js';
import { wordsIn, type Word } from './words.js';

/** The most words in a name. In lower case, a long row of words is likelier to be a sentence. */
const LONGEST = { capitals: 8, lowerCase: 4, chinese: 4, unspaced: 16 };

/** In a phrase a name may start inside a row of unknown words, but only this far into the message. */
const MOST_STARTS = 200;

const among =
  (...roles: Word['role'][]) =>
  (word: Word | undefined): boolean =>
    word !== undefined && roles.includes(word.role);
const isNameWord = among('unknown', 'alsoNames', 'doubtful');
const isInner = among('particles', 'titles', 'initial');
const isListed = among('others', 'grammar', 'firstNames');
const isMark = among('mark');
const isOpening = among('mark', 'fillers');
const isEnding = among('mark', 'fillers', 'links', 'trails', 'leads');

interface Name {
  readonly words: readonly Word[];
  /** The word after it. */
  readonly next: Word | undefined;
  /** How many of its words have capitals. */
  readonly capitals: number;
}

/** The name that starts at this word. Once it is `announced`, a capital makes a name of an everyday word. */
function nameAt(all: readonly Word[], start: number, announced: boolean): Name | undefined {
  const words: Word[] = [];
  let capitals = 0;
  for (let at = start; at < all.length && words.length <= LONGEST.unspaced; at++) {
    const word = all[at]!;
    const after = all[at + 1];
    const ends = !after || isEnding(after);
    const isCapitalized = word.capital && word.typed.length > 1 && !/[\s'’]/.test(word.typed) && isListed(word);
    const starts =
      word.role === 'firstNames' ? isNameWord(after) && after?.capital : announced && word.role === 'others';
    const fits = at === start ? starts : capitals === 1 && ends;
    if (!isNameWord(word) && !isInner(word) && !(isCapitalized && fits)) break;
    // "Jo smith" is a name, but in "Jo Smith tonight" and "Jo wants a table" the capitals mark its end.
    if (capitals > 0 && !word.capital && !isInner(word) && (capitals > 1 || !ends)) break;
    words.push(word);
    if (word.capital) capitals++;
  }
  // A particle is itself a name if it has a capital, or nothing to join: "al", "it's della".
  const alone = words.length === 1 && start === all.length - 1;
  const standsAlone = (word: Word): boolean => word.role === 'particles' && (word.capital || alone);
  while (words.at(-1)?.role === 'particles' && !standsAlone(words.at(-1)!)) words.pop();
  const main = words.filter((word) => !isInner(word) || standsAlone(word));
  const chinese = main.every(({ script }) => script === 'chinese');
  const longest = LONGEST[chinese ? 'chinese' : main[0]?.script ? 'unspaced' : capitals ? 'capitals' : 'lowerCase'];
  if (main.length === 0 || main.length > longest) return undefined;
  return { words, next: all[start + words.length], capitals };
}

/** Whether the words stand as a name by what is around them. `opens` is true where only fillers come before. */
function isMeant({ words, next, capitals }: Name, lead: Word | undefined, opens: boolean, asked: boolean): boolean {
  const ends = !next || isEnding(next);
  if (lead?.role === 'leads') return ends || capitals > 0 || next.role !== 'others';
  if (next?.role === 'trails' && (opens || capitals > 1)) return asked || words.at(-1)!.capital;
  if (lead?.role === 'hints' && capitals > 1 && words[0]!.capital) return true;
  if (!asked || /^[?？؟]$/.test(next?.typed ?? '')) return false;
  if (words.length === 1 && (words[0]!.role === 'doubtful' ? capitals === 0 : words[0]!.typed.length === 1))
    return false;
  if (lead?.role === 'hints') return capitals > 0 ? ends || opens : ends && opens;
  return opens && ends && (!lead || isMark(lead) || capitals > 1);
}

export const find: EntityFinder = (message, { language, asked, inPhrase }) => {
  const all = wordsIn(message, language);
  const found: EntityMatch[] = [];
  let bare: EntityMatch | undefined;
  let lead: Word | undefined;
  // Whether nothing but fillers has come since the start of the message, and of the clause.
  let [first, opens] = [true, true];
  for (let at = 0; at < all.length; at++) {
    const word = all[at]!;
    const led = lead?.role === 'leads' || lead?.role === 'hints';
    const inside = isNameWord(lead) && (!inPhrase || at > MOST_STARTS);
    const name = inside || isMark(word) ? undefined : nameAt(all, at, lead?.role === 'leads');
    if (name && (inPhrase || isMeant(name, lead, led ? opens : first, asked))) {
      const [start, end] = [word.start, name.words.at(-1)!.end];
      const match = { start, end, value: message.raw.slice(start, end) };
      if (inPhrase || led) found.push(match);
      else bare ??= match;
      if (!inPhrase) at += name.words.length - 1;
    }
    // As in: my name is "Jo", and name: Jo.
    if (led && /^[:：,"“«'‘*-]$/.test(word.typed)) continue;
    first &&= isOpening(word);
    opens = isMark(word) || (opens && (isOpening(word) || word.role === 'hints'));
    lead = word;
  }
  return found.length === 0 && bare ? [bare] : found;
};
