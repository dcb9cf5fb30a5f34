import type { Reply } from '../../src/engine/reply/types.js';
import type { Chat } from './saved.js';

const FIRST_WAIT_MS = 1000;
const LONGEST_WAIT_MS = 30_000;

export interface Push {
  readonly replies: readonly Reply[];
  readonly staff?: boolean;
  readonly secret?: boolean;
}

/**
 * Keeps a stream open for the session of `chat()`, and returns a function to call when that may have changed.
 * A hidden tab has none, as a browser allows a server six connections. Its pushes wait on the server.
 */
export function followPushes(
  base: URL,
  chat: () => Chat | undefined,
  receive: (id: string, push: Push) => void,
): () => void {
  let source: EventSource | undefined;
  let following: string | undefined;
  let timer: number | undefined;
  let wait = FIRST_WAIT_MS;

  function follow(again = false): void {
    const { session, lastEventId } = (!document.hidden && chat()) || {};
    if (session === following && !again) return;
    following = session;
    source?.close();
    clearTimeout(timer);
    if (!session) return;
    const query = new URLSearchParams({ session, ...(lastEventId && { lastEventId }) });
    source = new EventSource(new URL(`events?${query}`, base));
    source.onopen = () => (wait = FIRST_WAIT_MS);
    source.onmessage = (event: MessageEvent<string>) => receive(event.lastEventId, JSON.parse(event.data) as Push);
    // Left to itself, a browser gives up at the first error status, such as a proxy's during a restart.
    source.onerror = () => {
      source?.close();
      timer = setTimeout(() => follow(true), wait * (0.5 + Math.random() / 2));
      wait = Math.min(wait * 2, LONGEST_WAIT_MS);
    };
  }

  document.addEventListener('visibilitychange', () => follow());
  return follow;
}
