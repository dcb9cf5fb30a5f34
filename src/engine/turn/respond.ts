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

/** `set`, then `action`, then `say`, `later` and `handOff`. Gives where the dialogue goes, if that is not the response's `next`. */
export function* respond(exchange: Exchange, response: Response, list: List): Steps<Outcome> {
  const { vars } = exchange.session;
  exchange.hooks?.responded?.(response);
  for (const [name, template] of response.set) assign(vars, name, exchange.render(template));
  const result = response.action && (yield* runAction(exchange, response.action, response, list));
  if (response.say.length > 0) say(exchange, response.say);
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
