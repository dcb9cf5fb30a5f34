import { splitSentences } from '../../languages/sentences.js';
import { onlyDenies } from '../form/cues.js';
import { corrects, unsettledBy } from '../form/form.js';
import type { Steps } from '../steps.js';
import type { Choice } from './choice.js';
import type { Exchange } from './exchange.js';
import { markAnswer } from './marks.js';
import { splitRequests } from './requests.js';

/** Further sentences are read as part of the last. */
const MOST_SENTENCES = 10;

/** Answers request by request. `commandNotFound` answers once at most, and in a chain only if nothing else did. */
export function* answerEach(
  exchange: Exchange,
  choose: (exchange: Exchange) => Steps<Choice | undefined>,
  answer: (exchange: Exchange, choice: Choice | undefined) => Steps<void>,
): Steps<void> {
  const { services, dialogue, parts } = exchange;
  const whole = exchange.message.raw;
  const sentences: string[] = [];
  for (const sentence of splitSentences(whole, services.model.language)) {
    sentences.push(...(sentences.length < MOST_SENTENCES ? yield* splitRequests(exchange, sentence) : [sentence]));
  }
  if (exchange.message.raw !== whole) exchange.begin(whole);
  if (sentences.length < 2) return yield* answer(exchange, yield* choose(exchange));
  const unsettled = unsettledBy(exchange);
  let near: { text: string; guesses: readonly Choice[] } | undefined;
  if (sentences.length > MOST_SENTENCES) sentences.push(sentences.splice(MOST_SENTENCES - 1).join(' '));
  for (let sentence = sentences.shift(); sentence !== undefined; sentence = sentences.shift()) {
    // "No. Monday." is one correction.
    const joined = sentences.length > 0 && onlyDenies(sentence) && `${sentence} ${sentences[0]}`;
    if (joined) exchange.begin(joined);
    if (joined) yield* markAnswer(exchange);
    if (joined && corrects(exchange)) sentences.shift();
    else exchange.begin(sentence);
    const choice = yield* choose(exchange);
    if (unsettled && choice?.proposal?.has(unsettled)) continue;
    // Guesses wait for the end of the turn, where their buttons are the last thing said.
    if (!choice && exchange.guesses.length > 0) near ??= { text: exchange.message.raw, guesses: exchange.guesses };
    else if (choice || (dialogue.chain === null && !near && parts.every(({ via }) => via !== 'none')))
      yield* answer(exchange, choice);
  }
  if (parts.length > 0 && (!near || dialogue.chain !== null || exchange.session.question)) return;
  exchange.begin(near?.text ?? whole);
  exchange.guesses = near?.guesses ?? [];
  yield* answer(exchange, undefined);
}
