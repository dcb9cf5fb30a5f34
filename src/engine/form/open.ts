import { functionWords } from '../../languages/index.js';
import { FREE_TEXT, type EntityMatch } from '../../match/value.js';
import { splitWords } from '../../text/tokens.js';
import type { Model, Slot } from '../model.js';
import type { Exchange } from '../turn/exchange.js';
import { isFiller, isQuestion, startsWithNo } from './cues.js';
import { pendingSlot } from './progress.js';
import { isFilled } from './proposal.js';

const LONGEST_ANSWER = 4;

type Found = { readonly type: string; readonly match: EntityMatch };

const keyOf = (text: string): string => splitWords(text).join(' ');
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

/** Whether the words mean something else to this bot, as "hello" and "yes" do. */
function isTaken(exchange: Exchange, start: number, end: number): boolean {
  const { model } = exchange.services;
  const key = keyOf(exchange.message.raw.slice(start, end));
  const common = functionWords(model.language);
  if (startsWithNo(key)) return true;
  if (taughtTo(model).messages.has(key) || key.split(' ').every((word) => word === '' || common.has(word))) return true;
  return exchange.find('boolean', true).some((match) => match.start <= start && end <= match.end);
}

/** A tagger that has seen only names of one word marks half of "Kuala Lumpur". This takes in the unknown words beside it. */
function widen(exchange: Exchange, slot: Slot, start: number, end: number, found: readonly Found[]): [number, number] {
  const { raw } = exchange.message;
  const { words } = taughtTo(exchange.services.model);
  // Beside a listed value only capitals count: "New Delhi", but not "Oslo soon".
  const isListed = found.some(({ match }) => match.start === start && match.end === end);
  const isAnswer = !isListed && splitWords(raw).length <= LONGEST_ANSWER;
  const alike = exchange.dialogue.list.form?.slots.filter(({ type }) => type === slot.type) ?? [];
  const rivals = (exchange.marks ?? []).filter((mark) => !alike.some(({ name }) => name === mark.slot));
  const others = [...found.map(({ match }) => match), ...rivals];
  const belongs = (word: string | undefined, at: number): word is string =>
    word !== undefined &&
    (isAnswer || ([word, raw.slice(start)].every((text) => /^\p{Lu}/u.test(text)) && (at > 0 || end === raw.length))) &&
    !words.has(keyOf(word)) &&
    !isFiller(keyOf(word)) &&
    !others.some((other) => other.start <= at && at < other.end);
  for (let count = 1; count < LONGEST_ANSWER; count++) {
    const after = /^ (\p{L}+)/u.exec(raw.slice(end))?.[1];
    if (belongs(after, end + 1)) end += after.length + 1;
    const before = /(?:^|\s)(\p{L}+) $/u.exec(raw.slice(0, start))?.[1];
    if (before && belongs(before, start - before.length - 1)) start -= before.length + 1;
  }
  return [start, end];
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
  if (isList) [start, end] = widen(exchange, slot, start, end, found);
  const covers = (match: EntityMatch): boolean =>
    isList ? match.start <= start && end <= match.end : match.start < end && start < match.end;
  const listed = found.find(({ type, match }) => type === slot.type && covers(match));
  if (listed || isTaken(exchange, start, end)) return listed?.match;
  // A tagger marks new words readily, and must not take the answer to another slot's question.
  const asked = pendingSlot(exchange) ?? slot;
  const isAnswer = asked.type === FREE_TEXT || keyOf(raw) === keyOf(raw.slice(start, end));
  if (asked !== slot && (isAnswer || isFilled(exchange, slot))) return undefined;
  if (found.some(({ type, match }) => type !== slot.type && match.start <= start && end <= match.end)) return undefined;
  return { start, end, value: raw.slice(start, end) };
}

/** The message, if it is short enough to be nothing but a value. */
export function bareAnswer(exchange: Exchange): string | undefined {
  const { raw } = exchange.message;
  const words = splitWords(raw);
  const isSentence = functionWords(exchange.services.model.language).has(words[0] ?? '') || isQuestion(raw);
  const answer = raw.replace(/[.!]$/, '').replace(/,? (\p{L}+)$/u, (all, last: string) => (isFiller(last) ? '' : all));
  return words.length > LONGEST_ANSWER || isSentence || isTaken(exchange, 0, answer.length) ? undefined : answer.trim();
}
