import { languageOf } from '../../languages/index.js';
import type { SteeringWords } from '../../languages/parts/steering.js';
import { createStemmer } from '../../languages/stem.js';
import { FREE_TEXT } from '../../values/entity.js';
import type { Form, Slot } from '../model.js';
import type { Steering } from '../turn/choice.js';
import { templatesOfButton, wordingOf } from '../reply/templates.js';
import type { Exchange } from '../turn/exchange.js';
import { wordsIn } from './cues.js';
import { isOpen, pendingSlot } from './progress.js';
import { isWanted } from './proposal.js';

const ROLES = ['back', 'backAlone', 'skip', 'none', 'change', 'wrong', 'to', 'padding'] as const;
type Role = (typeof ROLES)[number];

/** The most words in a phrase or a slot's name, and in a message that steers. */
const LONGEST = { phrase: 6, message: 20 };

interface Piece {
  readonly roles: readonly Role[];
  readonly slots: readonly Slot[];
  /** How many of the message's words lie up to its end. */
  readonly end: number;
}

export const steeringWords = ({ services }: Exchange): SteeringWords =>
  (languageOf(services.model.language).steering ?? languageOf('en').steering) as SteeringWords;

const tables = new WeakMap<SteeringWords, Map<string, Role[]>>();
const namings = new WeakMap<Form, Map<string, Slot[]>>();

function rolesOf(words: SteeringWords): Map<string, Role[]> {
  let table = tables.get(words);
  if (table) return table;
  tables.set(words, (table = new Map<string, Role[]>()));
  for (const role of ROLES) {
    for (const key of words[role].map((phrase) => wordsIn(phrase).join(' ')))
      table.set(key, [...(table.get(key) ?? []), role]);
  }
  return table;
}

/** The slots by the stems of what they may be called. A title or name goes before a cue, and that before a type. */
function namesOf(form: Form, { types }: SteeringWords, stem: (word: string) => string): Map<string, Slot[]> {
  const known = namings.get(form);
  if (known) return known;
  const ranks: ((slot: Slot) => readonly string[])[] = [
    ({ name, title = '' }) => [title, name, name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')],
    ({ after, before }) => [...after, ...before].map((cue) => cue.join(' ')),
    ({ type, title = '' }) => [type, ...(Object.hasOwn(types, type) ? (types[type] ?? []) : []), ...wordsIn(title)],
  ];
  const names = new Map<string, Slot[]>();
  for (const rank of ranks) {
    const taken = new Set(names.keys());
    for (const slot of form.slots) {
      for (const key of new Set(rank(slot).map((name) => wordsIn(name).map(stem).join(' '))))
        if (!taken.has(key)) names.set(key, [...(names.get(key) ?? []), slot]);
    }
  }
  namings.set(form, names);
  return names;
}

/** The longest known phrases that the words start with, up to the first unknown word. */
function piecesOf(exchange: Exchange, form: Form, words: readonly string[]): Piece[] {
  const stem = createStemmer(exchange.services.model.language);
  const [table, names] = [rolesOf(steeringWords(exchange)), namesOf(form, steeringWords(exchange), stem)];
  const pieces: Piece[] = [];
  for (let at = 0, end = Math.min(LONGEST.phrase, words.length); end > at; end--) {
    const run = words.slice(at, end);
    const [roles = [], slots = []] = [table.get(run.join(' ')), names.get(run.map(stem).join(' '))];
    if (roles.length + slots.length === 0) continue;
    pieces.push({ roles, slots, end });
    [at, end] = [end, Math.min(end + LONGEST.phrase, words.length) + 1];
  }
  return pieces;
}

/** The slots that the pieces name. A word such as "to" names one only at the very end. */
function named(exchange: Exchange, pieces: readonly Piece[]): Slot[] {
  const plain = pieces.filter(({ roles }) => roles.length === 0);
  const naming = plain.length > 0 ? plain : pieces.slice(-1);
  const each = naming.map(({ slots }) => slots.filter((slot) => isWanted(exchange, slot)));
  return [...new Set(each.filter((slots) => slots.length === 1).flat())];
}

/** The text after its first `count` words. */
function textAfter(text: string, count: number): string {
  let [low, high] = [0, text.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (wordsIn(text.slice(0, middle + 1)).length > count) high = middle;
    else low = middle + 1;
  }
  return text.slice(low - (/[+$£€]/.test(text[low - 1] ?? '') ? 1 : 0));
}

/** Whether the question itself offers these words as an answer, as "Any notes? Or say skip." does. */
function offers({ ask, buttons }: Slot, words: readonly string[]): boolean {
  const all = [...ask.flatMap((say) => ('buttons' in say ? say.buttons : [])), ...buttons];
  const texts = [...ask.flatMap(wordingOf), ...all.filter(({ url }) => !url).flatMap(templatesOfButton)];
  return texts.some(({ source }) => ` ${wordsIn(source).join(' ')} `.includes(` ${words.join(' ')} `));
}

/** Reads "go back", "skip" and "change the date". `rest` is the new value's text in "change the date to Monday". */
export function steeringIn(exchange: Exchange, form: Form): (Steering & { rest?: string }) | undefined {
  const { raw } = exchange.message;
  const words = wordsIn(raw);
  const pieces = piecesOf(exchange, form, words.slice(0, LONGEST.message));
  const asked = pendingSlot(exchange);
  const has = (role: Role, among = pieces): boolean => among.some(({ roles }) => roles.includes(role));
  const isText = asked?.type === FREE_TEXT;
  // To the question "What is wrong?", "the date is wrong" is an answer while there is no date to change.
  const changeable = (slots: Slot[]): boolean =>
    slots.length > 0 && !(isText && slots.some((slot) => isOpen(exchange, slot)));

  for (const [at, { roles, end }] of pieces.entries()) {
    const lead = pieces.slice(0, at);
    if (!roles.includes('to') || end === words.length || !has('change', lead)) continue;
    const slots = named(exchange, lead);
    if (slots.length === 1 && changeable(slots)) return { kind: 'change', slots, rest: textAfter(raw, end) };
  }
  if (pieces.at(-1)?.end !== words.length) return undefined;

  const slots = named(exchange, pieces);
  const isBare = pieces.every(({ roles }) => roles.length > 0);
  const back = has('back') || (has('backAlone') && !isText);
  // After the read-back, "no, the date" is enough.
  const points = asked && asked === form.confirm && !isBare && pieces.length <= 3 && !saysYes(exchange);
  if (has('change') || has('wrong') || back || points) {
    if (changeable(slots) && !(isBare && back && !has('to'))) return { kind: 'change', slots };
    if (!back || !isBare) return undefined;
    const place = form.slots.findIndex((slot) => slot === (asked ?? exchange.dialogue.slot));
    const earlier = form.slots.slice(0, place < 0 ? undefined : place + (asked ? 0 : 1));
    const answered = earlier.filter((slot) => isWanted(exchange, slot) && !isOpen(exchange, slot));
    return { kind: 'back', slots: answered.slice(-1) };
  }
  if (!asked || !(isBare || slots.includes(asked))) return undefined;
  if (asked.optional) {
    const none = has('none') && asked.type !== 'boolean' && !pieces.some((piece) => isAside(piece, pieces));
    return has('skip') || none ? { kind: 'skip', slots: [asked] } : undefined;
  }
  return has('skip') && isText && !offers(asked, words) ? { kind: 'skip', slots: [] } : undefined;
}

/** As in "no, I want to change something", which is no reason to drop the form. */
export const wantsChange = (exchange: Exchange, form: Form): boolean =>
  piecesOf(exchange, form, wordsIn(exchange.message.raw).slice(0, LONGEST.message)).some(({ roles }) =>
    roles.includes('change'),
  );

const saysYes = (exchange: Exchange): boolean => exchange.find('boolean', true).some(({ value }) => value === true);

/** A "no" that opens a longer message, as in "no, wait a moment", is not "none". */
const isAside = ({ roles }: Piece, all: readonly Piece[]): boolean =>
  all.length > 2 && roles.includes('none') && all.every((piece) => piece.roles.includes('padding'));

/** Whether the text is nothing but padding, as "no, sorry," is. */
export const isPadding = (exchange: Exchange, words: readonly string[]): boolean =>
  words.every((word) => rolesOf(steeringWords(exchange)).get(word)?.includes('padding'));
