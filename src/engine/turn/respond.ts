import { ReparteeError } from '../../errors.js';
import { suggest } from '../../text/suggest.js';
import type { Redirect } from '../dialogue/dialogue.js';
import type { List, Response } from '../model.js';
import { assign } from '../session/record.js';
import type { Steps } from '../steps.js';
import { describeAction, runAction } from './action.js';
import type { Exchange } from './exchange.js';
import { handOff } from './hand-off.js';
import { say } from './say.js';
import { setLater } from './timers.js';

export type Outcome = Redirect | 'read' | undefined;

/** `set`, then `action`, then `say`; those of each step; `later` and `handOff`. Gives where the dialogue goes, if that is not the response's `next`. */
export function* respond(exchange: Exchange, response: Response, list: List): Steps<Outcome> {
  exchange.hooks?.responded?.(response);
  let result: unknown;
  // One loop, as a generator for each step would slow every turn.
  for (let step: Response | undefined = response, index = 0; step; step = response.steps?.[index++]) {
    if (index > 0 && outcomeOf(exchange, response, result) !== undefined) break;
    if (index > 0 && step.when?.render(exchange.scope()) === false) continue;
    for (const [name, template] of step.set) assign(exchange.session.vars, name, exchange.render(template));
    result = step.action && (yield* runAction(exchange, step.action, step, list));
    if (step.say.length > 0) say(exchange, step.say);
  }
  if (response.later) for (const later of response.later) setLater(exchange, later);
  if (response.handOff) handOff(exchange, response.handOff);
  return outcomeOf(exchange, response, result) ?? (response.alwaysReads ? 'read' : undefined);
}

function outcomeOf({ services: { model } }: Exchange, response: Response, result: unknown): Outcome {
  if (result === false) return 'end';
  if (Array.isArray(result)) {
    if (result.length === 0 || result === model.root.definition) return 'end';
    return { list: model.makeList(result, response.name), madeBy: response.name };
  }
  if (typeof result !== 'string' || result === '') return undefined;
  if (result === 'stay' || result === 'end' || (result === 'read' && response.read)) return result;
  const list = model.chains.get(result);
  if (list) return { list };
  const why =
    result === 'read'
      ? 'but the response has no `read` or `responseList`.'
      : `which is not a chain.${suggest(result, model.chains.keys()) || ' To send text, call say().'}`;
  const message = `${describeAction(response)} returned ${JSON.stringify(result.slice(0, 60))}, ${why}`;
  throw new ReparteeError('ERR_HANDLER_RESULT', message);
}
