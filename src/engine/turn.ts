import { ReparteeError, formatPlace } from '../errors.js';
import { classify, match, notFound } from './choose.js';
import { clarified, clarify } from './clarify.js';
import { Exchange, type Choice, type Request } from './exchange.js';
import type { List, Response } from './model.js';
import { respond } from './respond.js';
import type { Runtime } from './runtime.js';
import type { Steps } from './steps.js';

/** One turn. Saving comes last, so a turn that fails saves nothing. */
export function* runTurn(runtime: Runtime, request: Request): Steps<Exchange> {
  const now = runtime.clock();
  const open = yield* runtime.sessions.open(request.key, now);
  const exchange = new Exchange(runtime, request, open.session, now);
  yield* answer(exchange);
  yield* runtime.sessions.save(open);
  runtime.madeLists.keep(request.key, exchange.dialogue.madeLists);
  return exchange;
}

function* answer(exchange: Exchange): Steps<void> {
  const { session, dialogue } = exchange;
  const { question } = session;
  session.question = undefined;
  let choice = question && (yield* clarified(exchange, question));
  for (; ; choice = undefined) {
    choice ??= yield* choose(exchange);
    const { response } = choice;
    if (exchange.hasTaken(response)) throw readCycle(exchange, response);
    exchange.take(choice);
    const outcome = yield* respond(exchange, response, exchange.list);
    if (outcome !== 'read') return dialogue.move(response, outcome);
    exchange.list = dialogue.read(response, response.read as List);
  }
}

function* choose(exchange: Exchange): Steps<Choice> {
  const reach = exchange.runtime.reachOf(exchange.list);
  const choice = match(exchange, reach) ?? (yield* classify(exchange, reach)) ?? notFound(exchange, reach);
  return choice.rival ? clarify(exchange, reach, choice) : choice;
}

function readCycle(exchange: Exchange, { name, place }: Response): ReparteeError {
  const path = [...exchange.path, name].join(' > ');
  return new ReparteeError(
    'ERR_READ_CYCLE',
    `${formatPlace(place)} read chain goes in a circle: ${path}. Remove a read.`,
  );
}
