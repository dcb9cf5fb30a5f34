import { appendFileSync, fstatSync, mkdirSync, openSync, readSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Bot } from '../../engine/bot.js';
import type { ActionCall } from '../../engine/observe/turn-hooks.js';
import type { Session } from '../../engine/session/record.js';
import type { Secrets } from '../../engine/session/secrets.js';
import { isPending } from '../../engine/steps.js';
import { ReparteeError, reasonOf } from '../../errors.js';
import { LOG_VERSION, UNNAMED, answerOf, type ActionRecord, type Entry } from './entry.js';
import { overhear } from './overhear.js';

/** Appends each of the bot's turns to `file`, before the reply is sent. */
export function record(bot: Bot, file: string): void {
  const append = openLog(file, (message) => bot.runtime.warn({ code: 'LOG', message }));
  bot.runtime.hooks = ({ key, text, trigger, captures, client }, open, now) => {
    const { stored } = open;
    const before = outline(open.session);
    const draws: number[] = [];
    const actions: ActionRecord[] = [];
    const write = (storedAfter: boolean, outcome: Pick<Entry, 'turn' | 'error'>, secrets?: Secrets): void => {
      const entry: Entry = {
        v: LOG_VERSION,
        at: new Date(now).toISOString(),
        session: key,
        message: text,
        trigger,
        captures,
        ...outcome,
        client: (asJson(client) ?? {}) as Entry['client'],
        before,
        stored: [stored, storedAfter],
        draws: draws.length > 0 ? draws : undefined,
        actions: actions.length > 0 ? actions : undefined,
      };
      append(secrets ? withoutSecrets(entry, secrets) : entry);
    };
    return {
      draw: (drawn) => (draws.push(drawn), drawn),
      act: (call, run) => watch(call, run, actions),
      saved: (turn, _asked, secrets) =>
        write(
          open.stored,
          {
            turn: answerOf(
              turn,
              actions.flatMap(({ push = [] }) => push),
            ),
          },
          secrets,
        ),
      failed(error, secrets, apology) {
        write(
          stored,
          {
            turn: apology && answerOf(apology),
            error: { code: error instanceof ReparteeError ? error.code : undefined, message: reasonOf(error) },
          },
          secrets,
        );
      },
    };
  };
}

/** A copy of what a turn depends on. The clients and captures that wait in a session may be large, or secret. */
function outline(session: Session): Session {
  const timers = session.timers?.map(({ id, at, run }) => ({ id, at, run, client: {} }));
  const handOff = session.handOff && { ...session.handOff, client: {} };
  const unneeded = { answered: undefined, outbox: undefined, route: undefined };
  return JSON.parse(JSON.stringify({ ...session, timers, handOff, ...unneeded })) as Session;
}

function withoutSecrets(entry: Entry, secrets: Secrets): Entry {
  const message = secrets.message(entry.message);
  const hide = <Value>(value: Value): Value => secrets.value(value) as Value;
  const turn = entry.turn && { ...entry.turn, replies: hide(entry.turn.replies), pushed: hide(entry.turn.pushed) };
  const captures = hide(entry.captures);
  const { handOff } = entry.before;
  return {
    ...entry,
    message,
    captures,
    turn,
    secret:
      JSON.stringify([message, captures, turn]) !== JSON.stringify([entry.message, entry.captures, entry.turn]) ||
      undefined,
    client: hide(entry.client),
    before: { ...secrets.session(entry.before), handOff: handOff && { ...handOff, notice: hide(handOff.notice) } },
    actions: entry.actions?.map(({ set, say, push, schedule, returns, throws, ...rest }) => ({
      ...rest,
      set: set && secrets.vars(set),
      say: hide(say),
      push: hide(push),
      schedule: hide(schedule),
      returns: secrets.value(returns),
      throws: throws && secrets.text(throws),
    })),
  };
}

function watch(
  { name = UNNAMED, owner, context, said }: ActionCall,
  run: () => unknown,
  records: ActionRecord[],
): unknown {
  const { vars } = context;
  const earlier = new Map(Object.entries(vars).map(([key, value]) => [key, JSON.stringify(value)]));
  const entry: ActionRecord = { name, owner, throws: 'it did not finish' };
  records.push(entry);
  const stopHearing = overhear(context, entry);
  const finish = (result: unknown): unknown => {
    stopHearing();
    const set = Object.entries(vars).map(([key, value]) => [key, asJson(value)] as const);
    const changed = set.filter(([key, value]) => value !== undefined && JSON.stringify(value) !== earlier.get(key));
    const unset = [...earlier.keys()].filter((key) => vars[key] === undefined);
    if (changed.length > 0) entry.set = Object.fromEntries(changed);
    if (unset.length > 0) entry.unset = unset;
    if (said.length > 0) entry.say = [...said];
    // Only these steer the dialogue.
    if (typeof result === 'string' || result === false || Array.isArray(result)) entry.returns = asJson(result);
    entry.throws = undefined;
    return result;
  };
  const fail = (error: unknown): never => {
    stopHearing();
    entry.throws = reasonOf(error);
    throw error;
  };
  try {
    const result = run();
    return isPending(result) ? result.then(finish, fail) : finish(result);
  } catch (error) {
    return fail(error);
  }
}

/** A copy that JSON can hold, or nothing. A list made at run time survives it, as its handlers are recorded too. */
function asJson(value: unknown): unknown {
  const replace = (_: string, item: unknown): unknown =>
    typeof item === 'function' ? UNNAMED : item instanceof RegExp || typeof item === 'bigint' ? String(item) : item;
  try {
    return JSON.parse(JSON.stringify(value, replace));
  } catch {
    return undefined;
  }
}

function openLog(file: string, warn: (message: string) => void): (entry: Entry) => void {
  let descriptor: number;
  let torn: boolean;
  try {
    mkdirSync(dirname(file), { recursive: true });
    // It holds what users wrote, so only its owner may read it.
    descriptor = openSync(file, 'a+', 0o600);
    const { size } = fstatSync(descriptor);
    const last = Buffer.from('\n');
    if (size > 0) readSync(descriptor, last, 0, 1, size - 1);
    torn = last.toString() !== '\n';
  } catch (cause) {
    throw new ReparteeError('ERR_LOG', `The log ${file} cannot be written: ${reasonOf(cause)}`, { cause });
  }
  return (entry) => {
    try {
      appendFileSync(descriptor, `${torn ? '\n' : ''}${JSON.stringify(entry)}\n`);
      torn = false;
    } catch (error) {
      torn = true;
      warn(`A turn is missing from the log ${file}: ${reasonOf(error)}`);
    }
  };
}
