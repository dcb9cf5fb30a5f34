import { functionWords } from '../../languages/index.js';
import type { EntityMatch } from '../../match/value.js';
import { splitWords } from '../../text/tokens.js';
import type { Model, Slot } from '../model.js';
import type { Exchange } from '../turn/exchange.js';
import { isQuestion } from './cues.js';

const LONGEST_ANSWER = 4;

const keyOf = (text: string): string => splitWords(text).join(' ');
const taught = new WeakMap<Model, Set<string>>();

/** Whether the words mean something else to this bot, as "hello" and "yes" do. */
function isTaken(exchange: Exchange, start: number, end: number): boolean {
  const { model } = exchange.services;
  let known = taught.get(model);
  if (!known) {
    const examples = model.root.responses.flatMap((response) => response.examples);
    taught.set(model, (known = new Set(examples.filter(({ marks }) => !marks).map(({ text }) => keyOf(text)))));
  }
  const key = keyOf(exchange.message.raw.slice(start, end));
  const common = functionWords(model.language);
  if (known.has(key) || key.split(' ').every((word) => word === '' || common.has(word))) return true;
  return exchange.find('boolean', true).some((match) => match.start <= start && end <= match.end);
}

/** What a mark gives an `open` slot: the listed value that covers it, or else its words. "New Delhi" is not Delhi. */
export function openValue(
  exchange: Exchange,
  slot: Slot,
  start: number,
  end: number,
  found: readonly { type: string; match: EntityMatch }[],
): EntityMatch | undefined {
  const isList = exchange.services.model.entities.has(slot.type);
  const covers = (match: EntityMatch): boolean =>
    isList ? match.start <= start && end <= match.end : match.start < end && start < match.end;
  const listed = found.find(({ type, match }) => type === slot.type && covers(match));
  if (listed || isTaken(exchange, start, end)) return listed?.match;
  return { start, end, value: exchange.message.raw.slice(start, end) };
}

/** The message, if it is short enough to be nothing but a value. */
export function bareAnswer(exchange: Exchange): string | undefined {
  const { raw } = exchange.message;
  const words = splitWords(raw);
  const isSentence = functionWords(exchange.services.model.language).has(words[0] ?? '') || isQuestion(raw);
  const answer = raw.replace(/[.!]$/, '');
  return words.length > LONGEST_ANSWER || isSentence || isTaken(exchange, 0, answer.length) ? undefined : answer.trim();
}
