import { ReparteeError, formatPlace } from '../../errors.js';
import { splitSentences } from '../../text/sentences.js';
import { classify, match, notFound, triggered } from './choose.js';
import { clarified, clarify } from './clarify.js';
import { Exchange, type Choice, type Request } from './exchange.js';
import { onlyDenies } from '../form/cues.js';
import { advance, asSlot, ask, corrects, doubtfulText, wantsFreeText } from '../form/form.js';
import { initialise } from './init-state.js';
import type { List, Response } from '../model.js';
import { earlierTurn, rememberTurn } from '../session/repeats.js';
import { respond } from './respond.js';
import type { Runtime } from '../runtime.js';
import { createVars } from '../session/record.js';
import type { Steps } from '../steps.js';
import type { Turn } from '../types.js';
import type { Witness } from '../observe/turn-hooks.js';

/** Further sentences are read as part of the last. */
const MOST_SENTENCES = 10;

/** One turn. Saving comes last, so a turn that fails saves nothing. A repeat has no exchange. */
export function* runTurn(runtime: Runtime, request: Request): Steps<{ turn: Turn; exchange?: Exchange }> {
  const { key, messageId } = request;
  const open = yield* runtime.sessions.open(key, runtime.clock);
  let witness: Witness | undefined;
  try {
    const earlier = messageId === undefined ? undefined : earlierTurn(open.session, messageId);
    if (earlier) return { turn: earlier };
    if (runtime.initState && !open.stored) yield* initialise(runtime, request, open.session);
    const now = runtime.clock();
    witness = runtime.witness?.(request, open, now);
    const exchange = new Exchange(runtime, request, open.session, now, witness);
    yield* converse(exchange);
    const turn = exchange.toTurn();
    if (messageId !== undefined) rememberTurn(open.session, messageId, turn);
    yield* runtime.sessions.save(open);
    runtime.madeLists.keep(key, exchange.dialogue.madeLists);
    witness?.saved?.(turn, exchange);
    return { turn, exchange };
  } catch (error) {
    witness?.failed?.(error);
    throw error;
  } finally {
    if (open.lease) yield* runtime.sessions.release(open);
  }
}

/** All of a turn between loading and saving. */
export function* converse(exchange: Exchange): Steps<void> {
  const { session, request, runtime } = exchange;
  if (runtime.classifiers.mayObserve && request.trigger === undefined) {
    const root = runtime.reachOf(runtime.model.root);
    yield* runtime.classifiers.observe(root, request.text, exchange.classifyContext, session.vars);
  }
  const { question } = session;
  if (request.trigger === undefined) session.question = undefined;
  const settled =
    request.trigger === undefined
      ? question && (yield* clarified(exchange, question))
      : triggered(exchange, request.trigger);
  if (settled) yield* answer(exchange, settled);
  else if (runtime.model.sentences && !wantsFreeText(exchange)) yield* answerEach(exchange);
  else yield* answer(exchange, yield* choose(exchange));
  ask(exchange);
}

/** Match, then the slot, then classify. Where the slot's claim is weak, the classifiers go first. */
function* choose(exchange: Exchange): Steps<Choice | undefined> {
  const reach = exchange.runtime.reachOf(exchange.list);
  const matched = match(exchange, reach);
  if (matched) return matched;
  const slot = asSlot(exchange);
  const text = slot ? doubtfulText(exchange, slot) : exchange.message.raw;
  if (text === undefined) return slot;
  const choice = (yield* classify(exchange, reach, text)) ?? slot;
  return choice?.rival ? clarify(exchange, reach, choice) : choice;
}

/** Responds, reading on while the winner has `read`, and moves the machine. */
function* answer(exchange: Exchange, first: Choice | undefined): Steps<void> {
  const { dialogue, session, runtime } = exchange;
  const before = runtime.hasForms ? createVars(session.vars) : undefined;
  for (let found = first; ; found = yield* choose(exchange)) {
    const choice = found ?? notFound(exchange);
    const { response } = choice;
    if (exchange.hasTaken(response)) throw readCycle(exchange, response);
    if (exchange.trace) yield* exchange.trace.note(exchange, choice);
    exchange.take(choice);
    const outcome = yield* respond(exchange, response, exchange.list);
    if (outcome === 'read') {
      exchange.list = dialogue.read(response, response.read as List);
      continue;
    }
    if (choice.via !== 'none' && choice.via !== 'slot' && !response.anywhere) dialogue.forgive();
    dialogue.move(response, outcome);
    if (before) yield* advance(exchange, choice, before);
    return exchange.conclude();
  }
}

/** Answers sentence by sentence. `commandNotFound` answers once at most, and in a chain only if nothing else did. */
function* answerEach(exchange: Exchange): Steps<void> {
  const { request, runtime, dialogue, parts } = exchange;
  const sentences = splitSentences(request.text, runtime.model.language);
  if (sentences.length < 2) return yield* answer(exchange, yield* choose(exchange));
  if (sentences.length > MOST_SENTENCES) sentences.push(sentences.splice(MOST_SENTENCES - 1).join(' '));
  for (let sentence = sentences.shift(); sentence !== undefined; sentence = sentences.shift()) {
    // "No. Monday." is one correction.
    const joined = sentences.length > 0 && onlyDenies(sentence) && `${sentence} ${sentences[0]}`;
    if (joined) exchange.begin(joined);
    if (joined && corrects(exchange)) sentences.shift();
    else exchange.begin(sentence);
    const choice = yield* choose(exchange);
    if (choice || (dialogue.chain === null && parts.every(({ via }) => via !== 'none')))
      yield* answer(exchange, choice);
  }
  if (parts.length > 0) return;
  exchange.begin(request.text);
  yield* answer(exchange, undefined);
}

function readCycle(exchange: Exchange, { name, place }: Response): ReparteeError {
  const path = [...exchange.path, name].join(' > ');
  const message = `${formatPlace(place)} read chain goes in a circle: ${path}. Remove a read.`;
  return new ReparteeError('ERR_READ_CYCLE', message);
}
