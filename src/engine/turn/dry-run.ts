import type { Classification } from '../host/contract.js';
import { ExplanationNotes } from '../observe/explanation-notes.js';
import type { Explanation } from '../observe/explanation.js';
import type { TurnHooks } from '../observe/turn-hooks.js';
import type { Request } from '../request.js';
import { wait, type Steps } from '../steps.js';
import { Exchange } from './exchange.js';
import { initialise } from './init-state.js';
import { converse, type TurnRunner } from './turn.js';

/** An exchange on a copy of the session, which is never saved. */
function* rehearsal(runner: TurnRunner, request: Request): Steps<Exchange & { notes: ExplanationNotes }> {
  const now = runner.clock();
  const { session, stored } = yield* runner.sessions.peek(request.key, now);
  if (!stored || session.unstarted) yield* initialise(runner, request.client, session);
  const notes = new ExplanationNotes();
  const hooks: TurnHooks = {
    notes,
    act: ({ owner }) => void notes.skippedActions.push(owner),
  };
  return Object.assign(new Exchange(runner, request, session, now, hooks), { notes, rehearsing: true });
}

export function* explain(runner: TurnRunner, request: Request): Steps<Explanation> {
  const exchange = yield* rehearsal(runner, request);
  const from = exchange.dialogue.state.key;
  yield* converse(exchange);
  const { steps, skippedActions } = exchange.notes;
  return { ...exchange.toTurn(), steps, skippedActions, from, to: exchange.dialogue.state.key };
}

/** Each label with its highest value from any classifier, best first. */
export function* scoresOf(runner: TurnRunner, request: Request): Steps<Classification[]> {
  const best = new Map<string, number>();
  const { list, classifyContext } = yield* rehearsal(runner, request);
  const reach = runner.reachOf(list);
  for (const trained of yield* wait(runner.classifiers.of(reach))) {
    const scores = yield* runner.classifiers.ask(trained, reach, request.text, classifyContext);
    for (const { label, value } of scores) best.set(label, Math.max(value, best.get(label) ?? 0));
  }
  return [...best].map(([label, value]) => ({ label, value })).sort((a, b) => b.value - a.value);
}
