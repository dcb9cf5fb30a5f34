import type { Cursor } from '../../conversation/cursor.js';
import { parseMap } from '../../conversation/parse.js';
import { namedActions } from '../../engine/model.js';
import type { ReplyDefinition } from '../../engine/reply/types.js';
import type { Services } from '../../engine/turn/services.js';
import type { ActionContext, Vars, When } from '../../engine/types.js';
import type { Place, Problem } from '../../errors.js';
import { isRecord } from '../../record.js';
import { suggest } from '../../text/suggest.js';
import { UNNAMED } from '../log/entry.js';
import { stubReplySchema, stubSchema } from './schema.js';
import { typedExactly, typedRecord } from './values.js';

const CONSTANTS = new Set<unknown>(['true', 'false', 'null']);

interface Stub {
  readonly set: Vars;
  readonly unset: readonly string[];
  readonly say: readonly ReplyDefinition[];
  readonly push: readonly ReplyDefinition[];
  readonly schedule: readonly ({ readonly run: string } & When)[];
  readonly returns: unknown;
  readonly throws: string | undefined;
}

/** What one action does on successive calls. The last stub stands for all later ones. */
export interface Script {
  readonly name: string;
  readonly place: Place;
  readonly stubs: readonly Stub[];
}

export function readScripts(actions: Cursor): Script[] {
  if (!isRecord(actions.value)) return [];
  return actions.entries.map(([name, at]) => ({ name, place: at.keyPlace, stubs: at.items.map(readStub) }));
}

function readStub(at: Cursor): Stub {
  const { set, unset = [], schedule = [], returns, throws } = (at.value === null ? {} : parseMap(stubSchema, at)) ?? {};
  return {
    set: typedRecord(set),
    unset,
    say: at.to('say').items.map(readReply),
    push: at.to('push').items.map(readReply),
    schedule,
    // Text names a chain or refuses a value, even if it is a number, and responses have a schema of their own.
    returns: CONSTANTS.has(returns) ? typedExactly(returns) : returns,
    throws,
  };
}

function readReply(at: Cursor): ReplyDefinition {
  if (typeof at.value === 'string') return { text: at.value };
  const { text = '', ...rest } = parseMap(stubReplySchema, at) ?? {};
  return { text, ...rest };
}

/** Does what the script says for the call numbered `call`, from 0. */
export function perform({ stubs }: Script, call: number, { vars, say, push, schedule }: ActionContext): unknown {
  const stub = stubs[call] ?? stubs.at(-1);
  if (!stub) return undefined;
  if (stub.throws !== undefined) throw new Error(stub.throws);
  // A copy, as a real action may change it in place.
  Object.assign(vars, structuredClone(stub.set));
  for (const name of stub.unset) delete vars[name];
  say(stub.say);
  if (stub.push.length > 0) void push(stub.push);
  for (const { run, ...when } of stub.schedule) schedule(run, when);
  return stub.returns;
}

/** A stub under a misspelt name would let the real action run. */
export function strayScripts(
  scripts: readonly Script[],
  { model, actions }: Pick<Services, 'model' | 'actions'>,
): Problem[] {
  const returned = scripts.flatMap(({ stubs }) => stubs.flatMap(({ returns }) => actionsIn(returns)));
  const known = new Set([UNNAMED, ...namedActions(model).map(({ name }) => name), ...actions.keys(), ...returned]);
  return scripts
    .filter(({ name }) => !known.has(name))
    .map(({ name, place }) => ({
      ...place,
      message: `the bot has no action ${JSON.stringify(name)} to stub.${suggest(name, known) || ' Remove the stub.'}`,
    }));
}

function actionsIn(responses: unknown): string[] {
  if (typeof responses !== 'object' || responses === null) return [];
  return Object.entries(responses).flatMap(([key, value]: [string, unknown]) =>
    typeof value === 'string' && (key === 'action' || key === 'response') ? [value] : actionsIn(value),
  );
}
