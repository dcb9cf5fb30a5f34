import { ReparteeError, formatPlace } from '../../errors.js';
import type { List, Response } from '../model.js';
import type { HooksMaker, TurnHooks } from '../observe/turn-hooks.js';
import { GREETING, type Request } from '../request.js';
import type { OpenSession } from '../session/load-and-save.js';
import { createVars } from '../session/record.js';
import type { Reach } from '../reach.js';
import type { Steps } from '../steps.js';
import type { InitState, Turn } from '../types.js';
import { apologise, isTheBots } from './apology.js';
import type { Choice } from './choice.js';
import { classify, match, triggered } from './choose.js';
import { clarified, clarify, missed } from './clarify.js';
import { Exchange } from './exchange.js';
import { leaveChains, leftToStaff } from './hand-off.js';
import { initialise } from './init-state.js';
import { forms, sentences } from './lazy-parts.js';
import { markAnswer, markOpening, withCaptures } from './marks.js';
import { noteChoice } from './note-choice.js';
import { byPayload, noteOffers } from './payload.js';
import { noteFailure, reachOut, reachesOut, type Sender } from './reach-out.js';
import { respond } from './respond.js';
import type { Services } from './services.js';
import { hearTitle, noteTitles } from './titles.js';

/** What a turn needs around its steps, to load and to save. */
export interface TurnRunner extends Services, Sender {
  readonly clock: () => number;
  readonly initState: InitState | undefined;
  hooks?: HooksMaker;
}

export interface Outcome {
  readonly turn: Turn;
  /** A repeat has none. */
  readonly exchange?: Exchange;
  /** The failure that `onError` answered. */
  readonly error?: ReparteeError;
}

/** One turn. Saving comes last, so a turn that fails saves nothing. A session that is `held` is its holder's to let go. */
export function* runTurn(runner: TurnRunner, request: Request, held?: OpenSession): Steps<Outcome> {
  const { key, messageId } = request;
  const { sessions, clock } = runner;
  const open = held ?? (yield* sessions.open(key, clock));
  let hooks: TurnHooks | undefined;
  let exchange: Exchange | undefined;
  try {
    const earlier = messageId === undefined ? undefined : yield* sessions.earlier(open, messageId, clock);
    if (earlier) return { turn: earlier };
    if (open.session.unstarted ?? (runner.initState && !open.stored))
      yield* initialise(runner, request.client, open.session);
    const now = clock();
    hooks = runner.hooks?.(request, open, now);
    exchange = new Exchange(runner, request, open.session, now, hooks);
    yield* converse(exchange);
    const turn = exchange.toTurn();
    const { secrets } = exchange;
    exchange.settleSecrets();
    if (reachesOut(exchange)) yield* reachOut(runner, open, exchange, turn);
    yield* sessions.save(open, messageId === undefined ? undefined : { messageId, turn: secrets?.turn(turn) ?? turn });
    runner.madeLists.keep(key, exchange.dialogue.madeLists);
    hooks?.saved?.(turn, exchange.dialogue.slot, secrets);
    return { turn, exchange };
  } catch (error) {
    exchange?.settleSecrets(error);
    const turn =
      isTheBots(error) && (yield* apologise(runner, request, sessions.untouched(open, clock()), clock(), hooks));
    hooks?.failed?.(error, exchange?.secrets, turn || undefined);
    if (exchange && isTheBots(error)) yield* noteFailure(runner, open, exchange, turn || undefined);
    if (turn) return { turn, error };
    throw error;
  } finally {
    if (open.lease && !held) yield* sessions.release(open);
  }
}

/** All of a turn between loading and saving. */
export function* converse(exchange: Exchange): Steps<void> {
  const { session, request, services } = exchange;
  if (leftToStaff(exchange)) return;
  if (services.classifiers.mayObserve && request.trigger === undefined) {
    const root = services.reachOf(services.model.root);
    yield* services.classifiers.observe(root, request.text, exchange.classifyContext, session.vars);
  }
  if (request.trigger === undefined) hearTitle(exchange);
  if (exchange.list.form) forms().reconcile(exchange, true);
  const { question } = session;
  if (request.trigger === undefined) session.question = undefined;
  // A chat that opens in mid-form gets its question again, and no greeting.
  const greeting = exchange.list.form ? undefined : services.model.greeting;
  const trigger = request.trigger === GREETING ? greeting : request.trigger;
  const settled =
    request.trigger === undefined
      ? (byPayload(exchange) ?? (question && (yield* clarified(exchange, question))))
      : trigger !== undefined && triggered(exchange, trigger);
  if (settled) yield* answer(exchange, settled);
  else if (request.trigger === GREETING) exchange.pass('trigger');
  else if (services.model.sentences && !(exchange.list.form && forms().wantsFreeText(exchange)))
    yield* sentences().answerEach(exchange, choose, answer);
  else yield* answer(exchange, yield* choose(exchange));
  if (session.handOff) leaveChains(exchange);
  if (exchange.dialogue.list.form) forms().ask(exchange);
  noteOffers(exchange);
  noteTitles(exchange);
}

/** Match, then the slot, then classify. Where the slot's claim is weak, the classifiers go first. */
function* choose(exchange: Exchange): Steps<Choice | undefined> {
  const reach = exchange.services.reachOf(exchange.list);
  const matched = match(exchange, reach);
  if (matched) return matched;
  if (exchange.list.form) return yield* chooseInForm(exchange, reach);
  exchange.marks = undefined;
  const guess = yield* classify(exchange, reach, exchange.message.raw);
  return guess?.rival ? clarify(exchange, reach, guess) : guess;
}

function* chooseInForm(exchange: Exchange, reach: Reach): Steps<Choice | undefined> {
  yield* markAnswer(exchange);
  const slot = forms().asSlot(exchange);
  const doubt = forms().doubtAbout(exchange, slot);
  for (const text of doubt?.texts ?? []) {
    const guess = yield* classify(exchange, reach, text);
    if (guess && doubt?.yieldsTo(guess, text)) return guess.rival ? clarify(exchange, reach, guess) : guess;
  }
  return slot;
}

/** Responds, reading on while the winner has `read`, and moves the machine. */
function* answer(exchange: Exchange, first: Choice | undefined): Steps<void> {
  const { dialogue, session, services } = exchange;
  const { frame } = dialogue;
  const before = services.hasForms ? createVars(session.vars) : undefined;
  for (let found = first; ; found = yield* choose(exchange)) {
    const chosen = found ?? missed(exchange);
    const choice = chosen.via === 'classifier' ? yield* withCaptures(exchange, chosen) : chosen;
    const { response } = choice;
    if (exchange.hasTaken(response)) throw readCycle(exchange, response);
    if (exchange.notes) yield* noteChoice(exchange, exchange.notes, choice);
    exchange.take(choice);
    const outcome = yield* respond(exchange, response, exchange.list);
    if (outcome === 'read') {
      exchange.list = dialogue.read(response, response.read as List);
      continue;
    }
    if (choice.via !== 'none' && choice.via !== 'slot' && !response.anywhere) dialogue.forgive();
    dialogue.move(response, outcome);
    if (before) {
      yield* markOpening(exchange, choice);
      yield* forms().advance(exchange, choice, before, frame);
    }
    return exchange.conclude();
  }
}

function readCycle(exchange: Exchange, { name, place }: Response): ReparteeError {
  const path = [...exchange.path, name].join(' > ');
  const message = `${formatPlace(place)} read chain goes in a circle: ${path}. Remove a read.`;
  return new ReparteeError('ERR_READ_CYCLE', message);
}
