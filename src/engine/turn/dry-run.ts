import type { Classification } from '../host/contract.js';
import { Exchange, type Request } from './exchange.js';
import type { Explanation } from '../observe/explanation.js';
import { initialise } from './init-state.js';
import type { Runtime } from '../runtime.js';
import type { Steps } from '../steps.js';
import { Trace, allScores } from '../observe/explanation-notes.js';
import { converse } from './turn.js';
import type { Witness } from '../observe/turn-hooks.js';

/** An exchange on a copy of the session, which is never saved. */
function* rehearsal(runtime: Runtime, request: Request): Steps<Exchange & { trace: Trace }> {
  const now = runtime.clock();
  const { session, stored } = yield* runtime.sessions.peek(request.key, now);
  if (!stored) yield* initialise(runtime, request, session);
  const trace = new Trace();
  const witness: Witness = {
    trace,
    act: ({ owner }) => void trace.skippedActions.push(owner),
  };
  return Object.assign(new Exchange(runtime, request, session, now, witness), { trace, rehearsing: true });
}

export function* explain(runtime: Runtime, request: Request): Steps<Explanation> {
  const exchange = yield* rehearsal(runtime, request);
  const from = exchange.dialogue.state.key;
  yield* converse(exchange);
  const { steps, skippedActions } = exchange.trace;
  return { ...exchange.toTurn(), steps, skippedActions, from, to: exchange.dialogue.state.key };
}

/** Each label with its highest value from any classifier, best first. */
export function* scoresOf(runtime: Runtime, request: Request): Steps<Classification[]> {
  const best = new Map<string, number>();
  for (const { scores } of yield* allScores(yield* rehearsal(runtime, request))) {
    for (const { label, value } of scores) best.set(label, Math.max(value, best.get(label) ?? 0));
  }
  return [...best].map(([label, value]) => ({ label, value })).sort((a, b) => b.value - a.value);
}
