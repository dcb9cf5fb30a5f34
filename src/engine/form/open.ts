import { functionWords } from '../../languages/index.js';
import { isAnyOf } from '../../languages/pooled.js';
import { FREE_TEXT, type EntityMatch } from '../../match/value.js';
import { splitWords } from '../../text/tokens.js';
import type { Model, Slot } from '../model.js';
import type { Exchange } from '../turn/exchange.js';
import { isArticle, isFiller, isQuestion, startsWithNo } from './cues.js';
import { pendingSlot } from './progress.js';
import { isFilled } from './proposal.js';

const LONGEST_ANSWER = 4;

type Found = { readonly type: string; readonly match: EntityMatch };

/** `mayGoOn`: no capital shows whether the next word belongs to it too. */
type Widened = { readonly start: number; readonly end: number; readonly mayGoOn?: boolean };

const keyOf = (text: string): string => splitWords(text).join(' ');
const putsOff = isAnyOf(({ yesNo }) => yesNo?.holds?.map(keyOf));
/** Whether a capital makes the article part of the name after it, as in "The Hague". */
const opensName = (text: string): boolean => isArticle(/^(\p{Lu}\p{Ll}+) \p{Lu}/u.exec(text)?.[1]?.toLowerCase() ?? '');
/** Whether all the values in the slot's examples have a capital. */
const hasNames = ({ examples }: Slot): boolean =>
  examples.length > 0 &&
  examples.every(({ text, marks = [] }) => marks.every(({ start }) => /^\p{Lu}/u.test(text.slice(start))));
/** The bot's examples that mark nothing, and all the words that stand outside marks. */
const taught = new WeakMap<Model, { messages: Set<string>; words: Set<string> }>();

function taughtTo(model: Model): { messages: Set<string>; words: Set<string> } {
  let known = taught.get(model);
  if (known) return known;
  const own = model.root.responses.flatMap(({ examples }) => examples);
  const answers = model.lists.flatMap(({ form }) => form?.slots ?? []).flatMap(({ examples }) => examples);
  const outside = [...own, ...answers].map(({ text, marks = [] }) =>
    marks.reduceRight((rest, { start, end }) => `${rest.slice(0, start)} ${rest.slice(end)}`, text),
  );
  known = {
    messages: new Set(own.filter(({ marks }) => !marks).map(({ text }) => keyOf(text))),
    words: new Set([...outside.flatMap((text) => splitWords(text)), ...functionWords(model.language)]),
  };
  taught.set(model, known);
  return known;
}

/** Whether the words mean something else to this bot, as "hello", "yes" and "dunno" do. */
function isTaken(exchange: Exchange, start: number, end: number): boolean {
  const { model } = exchange.services;
  const key = keyOf(exchange.message.raw.slice(start, end));
  const common = functionWords(model.language);
  if (startsWithNo(key) || putsOff(key)) return true;
  if (taughtTo(model).messages.has(key) || key.split(' ').every((word) => word === '' || common.has(word))) return true;
  return exchange.find('boolean', true).some((match) => match.start <= start && end <= match.end);
}

/** A tagger that has seen only names of one word marks half of "Kuala Lumpur". This takes in the unknown words beside it. */
function widen(exchange: Exchange, slot: Slot, start: number, end: number, found: readonly Found[]): Widened {
  const { raw } = exchange.message;
  const { words } = taughtTo(exchange.services.model);
  // Beside a listed value only capitals count: "New Delhi", but not "Oslo soon".
  const isListed = found.some(({ match }) => match.start === start && match.end === end);
  const isAnswer = !isListed && splitWords(raw).length <= LONGEST_ANSWER;
  const alike = exchange.dialogue.list.form?.slots.filter(({ type }) => type === slot.type) ?? [];
  const rivals = (exchange.marks ?? []).filter((mark) => !alike.some(({ name }) => name === mark.slot));
  const others = [...found.map(({ match }) => match), ...rivals];
  const isUnknown = (word: string, at: number): boolean =>
    !words.has(keyOf(word)) && !isFiller(keyOf(word)) && !others.some((other) => other.start <= at && at < other.end);
  const belongs = (word: string | undefined, at: number): word is string =>
    word !== undefined &&
    (isAnswer || ([word, raw.slice(start)].every((text) => /^\p{Lu}/u.test(text)) && (at > 0 || end === raw.length))) &&
    isUnknown(word, at);
  for (let count = 1; count < LONGEST_ANSWER; count++) {
    const after = /^ (\p{L}+)/u.exec(raw.slice(end))?.[1];
    if (belongs(after, end + 1)) end += after.length + 1;
    const before = /(?:^|\s)(\p{L}+) $/u.exec(raw.slice(0, start))?.[1];
    if (before && belongs(before, start - before.length - 1)) start -= before.length + 1;
  }
  const article = /\p{L}+ $/u.exec(raw.slice(0, start));
  const isNamed = article && (opensName(raw.slice(article.index)) || (isArticle(keyOf(article[0])) && hasNames(slot)));
  const next = /^ (\p{L}+)/u.exec(raw.slice(end))?.[1];
  const mayGoOn = !!next && /^\p{Ll}/u.test(raw.slice(start)) && isUnknown(next, end + 1);
  return { start: isNamed && !isListed ? article.index : start, end, mayGoOn };
}

/** What a mark gives an `open` slot: the listed value that covers it, or else its words. "New Delhi" is not Delhi. */
export function openValue(
  exchange: Exchange,
  slot: Slot,
  start: number,
  end: number,
  found: readonly Found[],
): EntityMatch | undefined {
  const { raw } = exchange.message;
  const isList = exchange.services.model.entities.has(slot.type);
  const wide: Widened = isList ? widen(exchange, slot, start, end, found) : { start, end };
  ({ start, end } = wide);
  const covers = (match: EntityMatch): boolean =>
    isList ? match.start <= start && end <= match.end : match.start < end && start < match.end;
  const listed = found.find(({ type, match }) => type === slot.type && covers(match));
  if (listed || isTaken(exchange, start, end)) return listed?.match;
  // A tagger marks new words readily, and must not take the answer to another slot's question.
  const asked = pendingSlot(exchange) ?? slot;
  const isAnswer = asked.type === FREE_TEXT || keyOf(raw) === keyOf(raw.slice(start, end));
  if (asked !== slot && (isAnswer || isFilled(exchange, slot))) return undefined;
  if (wide.mayGoOn && pendingSlot(exchange) !== slot) return undefined;
  if (found.some(({ type, match }) => type !== slot.type && match.start <= start && end <= match.end)) return undefined;
  return { start, end, value: raw.slice(start, end) };
}

/** The message, if it is short enough to be nothing but a value. */
export function bareAnswer(exchange: Exchange): string | undefined {
  const { raw } = exchange.message;
  const words = splitWords(raw);
  const isName = opensName(raw) && !/ \p{Ll}/u.test(raw);
  const isSentence =
    (!isName && functionWords(exchange.services.model.language).has(words[0] ?? '')) || isQuestion(raw);
  const answer = raw.replace(/[.!]$/, '').replace(/,? (\p{L}+)$/u, (all, last: string) => (isFiller(last) ? '' : all));
  return words.length > LONGEST_ANSWER || isSentence || isTaken(exchange, 0, answer.length) ? undefined : answer.trim();
}
