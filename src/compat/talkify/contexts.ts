import type { Callback } from '../../engine/host/foreign.js';
import type { Steps } from '../../engine/steps.js';
import { isRecord } from '../../record.js';
import { badArgument, demand } from './arguments.js';
import { answerOf } from './calls.js';
import { waitFor } from './patience.js';
import type { Id } from './types.js';

export interface Context {
  id: Id;
  /** What skills see as their `context`. */
  data: Record<string, unknown>;
  /** The skill that gets the next message. */
  lock?: string;
}

export interface ContextStore {
  put(id: Id, context: Context, callback: Callback): unknown;
  get(id: Id, callback: Callback<{ id: Id; context: Context } | Context | null>): unknown;
  remove(id: Id, callback: Callback): unknown;
}

export function memoryContexts(): ContextStore {
  const contexts = new Map<string, Context>();
  const noId = (): Error => badArgument('The context store needs an id.');
  return {
    put(id, context, callback?: Callback) {
      if (id === undefined) return callback?.(noId());
      contexts.set(String(id), context);
      callback?.(undefined, { id, context });
    },
    get(id, callback) {
      demand(typeof callback === 'function', "The context store's get() takes an id and a callback.");
      if (id === undefined) return callback(noId());
      callback(undefined, contexts.has(String(id)) ? { id, context: contexts.get(String(id))! } : undefined);
    },
    remove(id, callback?: Callback) {
      if (id === undefined) return callback?.(noId());
      contexts.delete(String(id));
      callback?.();
    },
  };
}

/**
 * Whether a method plainly cannot call back, like those of the store in talkify's manual. A time limit could not tell
 * it from a slow store, whose context would then be overwritten by an empty one.
 */
function ignoresCallback(store: ContextStore, method: 'get' | 'put'): boolean {
  const source = String(Reflect.get(store, method));
  const head = /^[\w$\s]*\(([\w$\s,]*)\)|^(?:async\s+)?([\w$]+)\s*=>/.exec(source);
  if (!head || /\barguments\b|\[native code\]/.test(source)) return false;
  const name = (head[1] ?? '').split(',')[method === 'get' ? 1 : 2]?.trim();
  return (
    !name ||
    !source
      .slice(head[0].length)
      .split(/[^\w$]+/)
      .includes(name)
  );
}

export function* loadContext(store: ContextStore, id: Id): Steps<Context> {
  const answer = answerOf(
    (done) => store.get(id, done),
    () => ignoresCallback(store, 'get'),
  );
  const record = yield* waitFor("The context store's get()", answer);
  // A store may give back `{ id, context }`, as talkify's does, or just what it was given.
  const stored = isRecord(record) && 'context' in record ? record.context : record;
  return { id, data: {}, ...(isRecord(stored) ? stored : {}) };
}

export function* saveContext(store: ContextStore, id: Id, context: Context): Steps<void> {
  const answer = answerOf(
    (done) => store.put(id, context, done),
    () => ignoresCallback(store, 'put'),
  );
  yield* waitFor("The context store's put()", answer);
}
