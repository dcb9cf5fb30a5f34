import { ReparteeError, formatPlace, reasonOf, type Place } from '../../errors.js';
import { suggest } from '../../text/suggest.js';
import type { List } from '../model.js';
import { toReplies } from '../reply/from-code.js';
import { assertStorable } from '../session/record.js';
import { waitAtMost, type Steps } from '../steps.js';
import type { Action, ActionContext, Captures, ClientArgs, Reply, Vars } from '../types.js';
import type { Exchange } from './exchange.js';
import { removeTimer, setTimer } from './timers.js';

/** What an action belongs to, for error messages. */
interface Owner {
  readonly name: string;
  readonly place: Place;
}

export function describeAction({ name, place }: Owner): string {
  return `${formatPlace(place)} The action of ${JSON.stringify(name)}`;
}

type Voice = Pick<ActionContext, 'say' | 'push' | 'schedule' | 'unschedule'>;

class Context implements ActionContext {
  readonly bot: ActionContext['bot'];
  readonly client: ClientArgs;
  readonly captures: Captures;
  readonly vars: Vars;
  readonly say: ActionContext['say'];
  readonly push: ActionContext['push'];
  readonly schedule: ActionContext['schedule'];
  readonly unschedule: ActionContext['unschedule'];
  readonly value: unknown;
  declare readonly signal: AbortSignal;
  #controller: AbortController | undefined;

  /** Made on first use, as a controller costs more than the rest of a turn. An own property, for `{ ...context }`. */
  static readonly #signal = {
    enumerable: true,
    get(this: Context): AbortSignal {
      return (this.#controller ??= new AbortController()).signal;
    },
  };

  constructor(exchange: Exchange, list: List, voice: Voice, value: unknown) {
    this.value = value;
    this.bot = { message: exchange.message.raw, responseList: list.definition };
    this.client = exchange.request.client;
    this.captures = exchange.captures;
    this.vars = exchange.session.vars;
    this.say = voice.say;
    this.push = voice.push;
    this.schedule = voice.schedule;
    this.unschedule = voice.unschedule;
    Object.defineProperty(this, 'signal', Context.#signal);
  }

  static abort(context: Context, reason: Error): void {
    (context.#controller ??= new AbortController()).abort(reason);
  }
}

function resolve({ services: { actions } }: Exchange, action: Action | string, owner: Owner): Action {
  const found = typeof action === 'string' ? actions.get(action) : action;
  if (found) return found;
  throw new ReparteeError(
    'ERR_UNKNOWN_ACTION',
    `${formatPlace(owner.place)} ${unknownAction(String(action), actions)}`,
  );
}

export function unknownAction(name: string, actions: ReadonlyMap<string, Action>): string {
  const fix = suggest(name, actions.keys()) || ' Give it in `actions`, or with --module.';
  return `no action ${JSON.stringify(name)}.${fix}`;
}

function voiceOf(exchange: Exchange, owner: Owner, said: Reply[], hasEnded: () => boolean): Voice {
  const tooLate = (name: string, fix: string): void => {
    const message = `${describeAction(owner)} called ${name}() after it had ended, so ${fix}`;
    exchange.services.warn({ code: 'LATE_SAY', message, place: owner.place });
  };
  return {
    say(reply) {
      if (hasEnded()) tooLate('say', 'nothing was sent. Await the work that calls it, or use push().');
      else said.push(...toReplies(reply));
    },
    push(reply) {
      if (hasEnded()) return exchange.services.pushLate(exchange.request, reply);
      (exchange.pushes ??= []).push(toReplies(reply));
      return Promise.resolve();
    },
    schedule(name, when) {
      if (!hasEnded()) return setTimer(exchange, String(name), when);
      tooLate('schedule', 'no timer was set. Use bot.schedule().');
      return '';
    },
    unschedule(id) {
      if (!hasEnded()) return removeTimer(exchange.session, id);
      tooLate('unschedule', 'the timer stays. Use bot.unschedule().');
      return false;
    },
  };
}

/** Runs an action within its time limit, and gives what it returned. */
export function* runAction(
  exchange: Exchange,
  action: Action | string,
  owner: Owner,
  list: List,
  value?: unknown,
): Steps<unknown> {
  const { hooks } = exchange;
  const { acting, limits } = exchange.services;
  const { handlerTime } = limits;
  // Kept apart from the turn's replies, so that a call after the action has ended changes nothing.
  const said: Reply[] = [];
  let ended = false;
  const context = new Context(
    exchange,
    list,
    voiceOf(exchange, owner, said, () => ended),
    value,
  );
  let timeout: ReparteeError | undefined;
  const late = (): Error => {
    const message = `${describeAction(owner)} took more than ${handlerTime} ms. Speed it up, or raise limits.handlerTime.`;
    timeout = new ReparteeError('ERR_HANDLER_TIMEOUT', message);
    Context.abort(context, timeout);
    return timeout;
  };
  const run = (): unknown => resolve(exchange, action, owner)(context);
  const name = typeof action === 'string' ? action : undefined;
  let result: unknown;
  acting.set(exchange.request.key, exchange.session);
  try {
    const started = hooks?.act ? hooks.act({ name, owner: owner.name, context, said }, run) : run();
    result = yield* waitAtMost(started, handlerTime, late);
  } catch (cause) {
    if (cause instanceof ReparteeError && cause.code === 'ERR_UNKNOWN_ACTION') throw cause;
    throw (
      timeout ??
      new ReparteeError('ERR_HANDLER_FAILED', `${describeAction(owner)} threw: ${reasonOf(cause)}`, { cause })
    );
  } finally {
    ended = true;
    acting.delete(exchange.request.key);
  }
  if (timeout) throw timeout;
  if (Object.keys(context.vars).length > 0) assertStorable(context.vars, describeAction(owner));
  for (const reply of said) exchange.replies.push(reply);
  return result;
}
