import { randomBytes } from 'node:crypto';
import type { Agenda } from '../engine/session/store.js';
import type { AgendaBackend } from './backend.js';
import { after } from './after.js';
import { encodeKey } from './encoding.js';

type Hear = (key?: string) => void;

/** One namespace's agenda. However many listen, it has one subscription, and none while nobody does. */
export function sharedAgenda(backend: AgendaBackend, namespace: string): { agenda: Agenda; close(): void } {
  const named = (list: string) => encodeKey(namespace, list);
  const channel = JSON.stringify(namespace);
  const self = randomBytes(9).toString('base64url');
  const listeners = new Set<{ hear: Hear }>();
  let unsubscribe: (() => void) | undefined;
  let closed = false;

  function receive(message?: string): void {
    const [sender, key] = decodeMessage(message);
    if (sender !== self) for (const { hear } of listeners) hear(key);
  }

  function stop(): void {
    unsubscribe?.();
    unsubscribe = undefined;
  }

  const agenda: Agenda = {
    add: (list, key, at) => backend.add(named(list), JSON.stringify(key), at),
    move: (list, key, at) => backend.move(named(list), JSON.stringify(key), at),
    first: (list, most) =>
      after(backend.first(named(list), Math.min(most, Number.MAX_SAFE_INTEGER)), (found) =>
        found.map(({ key, at }) => ({ key: JSON.parse(key) as string, at })),
      ),
    announce: (key) => backend.publish(channel, JSON.stringify([self, key])),
    listen(hear) {
      const listener = { hear };
      listeners.add(listener);
      if (!closed) unsubscribe ??= backend.subscribe(channel, receive);
      return () => void (listeners.delete(listener) && listeners.size === 0 && stop());
    },
  };
  return { agenda, close: () => ((closed = true), stop()) };
}

/** A message that cannot be read counts as one that was missed. */
function decodeMessage(message = '[]'): [sender?: unknown, key?: string] {
  try {
    const [sender, key] = JSON.parse(message) as unknown[];
    return typeof key === 'string' ? [sender, key] : [];
  } catch {
    return [];
  }
}
