import { functionWords } from '../../languages/index.js';
import { isAnyOf } from '../../languages/pooled.js';
import { createStemmer } from '../../languages/stem.js';
import { splitWords } from '../../text/tokens.js';
import { isQuestion } from '../form/cues.js';
import { blankResponse, type List, type Response, type Template } from '../model.js';
import type { Reach } from '../reach.js';
import type { Mention, Question } from '../session/record.js';
import type { Steps } from '../steps.js';
import type { Choice } from './choice.js';
import { classify, match, notFound } from './choose.js';
import type { Exchange } from './exchange.js';

const ORDINALS = [
  isAnyOf(({ clarify }) => clarify?.first),
  isAnyOf(({ clarify }) => clarify?.second),
  isAnyOf(({ clarify }) => clarify?.third),
];
const isLast = isAnyOf(({ clarify }) => clarify?.last);
const isPronoun = isAnyOf(({ clarify }) => clarify?.pronouns);
const isFiller = isAnyOf(({ clarify }) => clarify?.fillers);
const isRefusal = isAnyOf(({ clarify }) => clarify?.refusals);

const numbers = (index: number, count: number, word: string): boolean =>
  word === String(index + 1) || !!ORDINALS[index]?.(word) || (index === count - 1 && isLast(word));

const titleOf = (exchange: Exchange, response: Response): string =>
  response.title?.render(exchange.scope()) || response.name;

function mention(reach: Reach, { response, confidence }: Choice): Mention {
  return { name: response.name, nth: reach.byName.get(response.name)?.indexOf(response) ?? 0, confidence };
}

/** The question about these options, which is noted in the session. */
function askAbout(exchange: Exchange, reach: Reach, options: readonly Choice[], text: Template): Response {
  const { services, session, dialogue } = exchange;
  let list = dialogue.list;
  const trail = exchange.choices.map((step) => {
    const found = mention(services.reachOf(list), step);
    list = step.response.read as List;
    return found;
  });
  session.question = {
    message: exchange.message.raw,
    captures: exchange.captures,
    trail,
    options: options.map((option) => mention(reach, option)),
    classifier: options[0]?.classifier,
  };
  const buttons = options.map(({ response }) => ({ title: { ...text, render: () => titleOf(exchange, response) } }));
  return { ...blankResponse('clarify', text.place), say: [{ text, buttons }], next: 'stay' };
}

/** Puts a question in place of a winner whose rival came close. */
export function clarify(exchange: Exchange, reach: Reach, choice: Choice): Choice {
  const settings = exchange.services.model.clarify;
  if (!choice.rival || !settings) return choice;
  return { ...choice, response: askAbout(exchange, reach, [choice, choice.rival], settings.text) };
}

/** Answers a message that nothing understood: with the best guesses, or else `commandNotFound`. */
export function missed(exchange: Exchange): Choice {
  const { services, list, guesses } = exchange;
  const settings = services.model.clarify;
  const fallback = notFound(exchange);
  const hasOwnWay = list.form || fallback.response === list.giveUp || fallback.response.read;
  if (!settings || guesses.length === 0 || hasOwnWay) return fallback;
  const text = guesses.length > 1 ? settings.text : settings.textForOne;
  return { response: askAbout(exchange, services.reachOf(list), guesses, text), via: 'none', guessing: true };
}

/**
 * If the message answers the pending question, sets the turn back to the original message and gives the response that
 * was chosen. Any other message is an ordinary turn.
 */
export function* clarified(exchange: Exchange, question: Question): Steps<Choice | undefined> {
  const { services, dialogue } = exchange;
  const find = (list: List, { name, nth }: Mention): Response | undefined =>
    services.reachOf(list).byName.get(name)?.[nth];
  let list = dialogue.list;
  const trail: Response[] = [];
  for (const step of question.trail) {
    const response = find(list, step);
    if (!response?.read) return undefined;
    trail.push(response);
    list = response.read;
  }
  const options = question.options.flatMap((option) => find(list, option) ?? []);
  if (options.length < question.options.length) return undefined;
  const index = yield* pick(exchange, options, services.reachOf(list));
  const response = options[index];
  if (!response) return undefined;

  exchange.begin(question.message);
  for (const step of trail) {
    exchange.take({ response: step, via: 'classifier', captures: question.captures });
    exchange.list = dialogue.read(step, step.read as List);
  }
  return {
    response,
    via: 'classifier',
    classifier: question.classifier,
    confidence: question.options[index]?.confidence,
  };
}

/** The index of the option that the message names, or -1. */
function* pick(exchange: Exchange, options: readonly Response[], reach: Reach): Steps<number> {
  const titles = options.map((option) => titleOf(exchange, option));
  const typed = splitWords(exchange.message.raw);
  const only = (test: (index: number) => boolean): number => {
    const passing = [...options.keys()].filter(test);
    return passing.length === 1 ? (passing[0] as number) : -1;
  };
  const button = titles.indexOf(exchange.message.raw);
  if (button >= 0) return button;
  if (options.length === 1 && onlyAgrees(exchange)) return 0;

  const stem = createStemmer(exchange.services.model.language);
  const stems = titles.map((title) => splitWords(title).map(stem));
  const meant = typed.filter((word) => !isFiller(word));
  // In "the second one", "one" is no number.
  const words = meant.length > 1 && isPronoun(meant.at(-1) as string) ? meant.slice(0, -1) : meant;
  const inTitle = (index: number) => (word: string) => stems[index]?.includes(stem(word));
  const plain = [
    only((index) => stems[index]?.join(' ') === typed.map(stem).join(' ')),
    only((index) => words.length === 1 && numbers(index, options.length, words[0] as string)),
    only((index) => words.length > 0 && words.every(inTitle(index))),
  ].find((index) => index >= 0);
  if (plain !== undefined) return plain;
  if (words.some(isRefusal)) return -1;

  const heard = match(exchange, reach) ?? (yield* classify(exchange, reach, exchange.message.raw));
  if (heard && !heard.rival) return heard.via === 'classifier' ? options.indexOf(heard.response) : -1;
  // A word tells titles apart only where there are several.
  if (options.length === 1) return -1;
  const named = words.filter((word) => word.length > 3).map((word) => only((index) => !!inTitle(index)(word)));
  return only((index) => named.includes(index));
}

/** Whether the message is a yes and no more. "OK, when do you open?" has moved on. */
function onlyAgrees(exchange: Exchange): boolean {
  const found = exchange.find('boolean', true);
  const rest = found.reduceRight(
    (text, { start, end }) => `${text.slice(0, start)} ${text.slice(end)}`,
    exchange.message.raw,
  );
  const common = functionWords(exchange.services.model.language);
  const addsNothing = (word: string): boolean => isFiller(word) || isPronoun(word) || common.has(word);
  return (
    found.length > 0 &&
    found.every(({ value }) => value === true) &&
    splitWords(rest).every(addsNothing) &&
    !isQuestion(rest.trim())
  );
}
