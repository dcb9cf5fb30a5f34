import { NOT_FOUND, type ClassifyContext } from './classifier.js';
import type { Choice, Exchange } from './exchange.js';
import { blankResponse, type Response } from './model.js';
import type { Reach } from './reach.js';
import { wait, type Steps } from './steps.js';
import type { Captures } from './types.js';

/** Answers when the bot has no `commandNotFound` at all. */
const SILENCE = blankResponse(NOT_FOUND, { file: NOT_FOUND });

function counts(exchange: Exchange, response: Response, captures?: Captures): boolean {
  // An `anywhere` response that reads would otherwise be heard again inside its own read chain.
  if (response.anywhere && exchange.hasTaken(response)) return false;
  return response.when?.render(exchange.scope(captures)) ?? true;
}

/** The first command or phrase that matches. */
export function match(exchange: Exchange, reach: Reach): Choice | undefined {
  for (const { matcher, patterns, owners } of reach.rules) {
    const hit = matcher.first(exchange.message, (index, found) => counts(exchange, owners[index] as Response, found));
    if (!hit) continue;
    const via = patterns[hit.index]?.kind ?? 'command';
    return { response: owners[hit.index] as Response, via, captures: hit.captures };
  }
  return undefined;
}

export function contextOf(exchange: Exchange, reach: Reach): ClassifyContext {
  const chain = reach.list === exchange.dialogue.list ? exchange.dialogue.chain : reach.list.name;
  return { client: exchange.request.client, vars: exchange.session.vars, chain };
}

/** The best response of the first classifier to reach its threshold. */
export function* classify(exchange: Exchange, reach: Reach): Steps<Choice | undefined> {
  const { classifiers } = exchange.runtime;
  const context = contextOf(exchange, reach);
  for (const trained of yield* wait(classifiers.of(reach))) {
    for (const { label, value } of yield* classifiers.ask(trained, reach, exchange.message.raw, context)) {
      if (value < trained.threshold) break;
      if (label === NOT_FOUND) return undefined;
      const response = reach.byName.get(label)?.find((namesake) => counts(exchange, namesake));
      if (response) return { response, via: 'classifier', classifier: trained.name, confidence: value };
    }
  }
  return undefined;
}

export function notFound(exchange: Exchange, reach: Reach): Choice {
  const response = reach.fallbacks.find((one) => !exchange.hasTaken(one) && counts(exchange, one)) ?? SILENCE;
  return { response, via: 'none' };
}
