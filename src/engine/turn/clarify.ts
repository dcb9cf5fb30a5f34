import { isAnyOf } from '../../languages/pooled.js';
import { createStemmer } from '../../languages/stem.js';
import { splitWords } from '../../text/tokens.js';
import { blankResponse, type List, type Response } from '../model.js';
import type { Reach } from '../reach.js';
import type { Mention, Question } from '../session/record.js';
import type { Steps } from '../steps.js';
import type { Choice } from './choice.js';
import { classify, match } from './choose.js';
import type { Exchange } from './exchange.js';

const ORDINALS = [isAnyOf(({ clarify }) => clarify?.first), isAnyOf(({ clarify }) => clarify?.second)];
const isPronoun = isAnyOf(({ clarify }) => clarify?.pronouns);
const isFiller = isAnyOf(({ clarify }) => clarify?.fillers);
const isRefusal = isAnyOf(({ clarify }) => clarify?.refusals);

const numbers = (index: number, word: string): boolean => word === String(index + 1) || !!ORDINALS[index]?.(word);

const titleOf = (exchange: Exchange, response: Response): string =>
  response.title?.render(exchange.scope()) || response.name;

function mention(reach: Reach, { response, confidence }: Choice): Mention {
  return { name: response.name, nth: reach.byName.get(response.name)?.indexOf(response) ?? 0, confidence };
}

/** Puts a question in place of a winner whose rival came close, and notes in the session what it was about. */
export function clarify(exchange: Exchange, reach: Reach, choice: Choice): Choice {
  const { services, session, dialogue } = exchange;
  const { rival, classifier } = choice;
  if (!rival || !services.model.clarify) return choice;
  let list = dialogue.list;
  const trail = exchange.choices.map((step) => {
    const found = mention(services.reachOf(list), step);
    list = step.response.read as List;
    return found;
  });
  const options = [choice, rival].map((option) => mention(reach, option));
  session.question = { message: exchange.message.raw, captures: exchange.captures, trail, options, classifier };
  const { text } = services.model.clarify;
  const buttons = [choice, rival].map(({ response }) => ({ ...text, render: () => titleOf(exchange, response) }));
  return { ...choice, response: { ...blankResponse('clarify', text.place), say: [{ text, buttons }], next: 'stay' } };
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

  const stem = createStemmer(exchange.services.model.language);
  const stems = titles.map((title) => splitWords(title).map(stem));
  const meant = typed.filter((word) => !isFiller(word));
  // In "the second one", "one" is no number.
  const words = meant.length > 1 && isPronoun(meant.at(-1) as string) ? meant.slice(0, -1) : meant;
  const inTitle = (index: number) => (word: string) => stems[index]?.includes(stem(word));
  const plain = [
    only((index) => stems[index]?.join(' ') === typed.map(stem).join(' ')),
    only((index) => words.length === 1 && numbers(index, words[0] as string)),
    only((index) => words.length > 0 && words.every(inTitle(index))),
  ].find((index) => index >= 0);
  if (plain !== undefined) return plain;
  if (words.some(isRefusal)) return -1;

  const heard = match(exchange, reach) ?? (yield* classify(exchange, reach, exchange.message.raw));
  if (heard && !heard.rival) return heard.via === 'classifier' ? options.indexOf(heard.response) : -1;
  return only((index) => words.some((word) => word.length > 3 && inTitle(index)(word) && !inTitle(1 - index)(word)));
}
