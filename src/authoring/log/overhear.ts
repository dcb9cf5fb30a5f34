import { toReplies } from '../../engine/reply/from-code.js';
import type { ActionContext, When } from '../../engine/types.js';
import type { ActionRecord } from './entry.js';

/** As text, which a test's stub reads back to the same time. */
function written(when: When): When {
  const { after, at } = when as Partial<{ after: number | string; at: Date | number | string }>;
  if (after !== undefined) return { after: typeof after === 'number' ? `${Math.ceil(after)}ms` : after };
  return { at: typeof at === 'string' ? at : new Date(Math.ceil(Number(at))).toISOString() };
}

/** Notes what an action pushes and schedules, until the function given back is called. Later calls are not the turn's. */
export function overhear(context: ActionContext, record: ActionRecord): () => void {
  const { push, schedule } = context;
  let ended = false;
  Object.assign(context, {
    push(said) {
      const sent = push(said);
      if (!ended) (record.push ??= []).push(...toReplies(said));
      return sent;
    },
    schedule(run, when) {
      const id = schedule(run, when);
      if (id !== '') (record.schedule ??= []).push({ run: String(run), ...written(when) });
      return id;
    },
  } satisfies Partial<ActionContext>);
  return () => void (ended = true);
}
