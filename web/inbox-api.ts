export interface Entry {
  readonly key: string;
  readonly since: number;
  readonly waiting: boolean;
}

export interface Listing {
  /** By the bot's clock, as `since` is. */
  readonly now: number;
  readonly conversations: readonly Entry[];
}

export interface Line {
  readonly from: 'user' | 'bot' | 'staff';
  readonly text: string;
  readonly at: number;
}

export interface Conversation {
  readonly handedOff: boolean;
  readonly lines: readonly Line[];
}

export class Unauthorized extends Error {}

const PATIENCE = 15_000;
const KEPT_AS = `repartee token ${location.pathname}`;

/** Where a browser forbids storage, the token lasts until the next reload. */
function stored<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

let token = stored((storage) => storage.getItem(KEPT_AS)) ?? '';

export const hasToken = (): boolean => token !== '';

export function keepToken(given: string): void {
  token = given.trim();
  stored((storage) => (token ? storage.setItem(KEPT_AS, token) : storage.removeItem(KEPT_AS)));
}

/** Gets a route of the inbox, or posts `body` to it. Rejects with a message that is fit to show. */
export async function call<Answer>(route: string, body?: object): Promise<Answer> {
  // No token has other characters, and a header could not carry them.
  if (/[^!-~]/.test(token)) throw new Unauthorized();
  const response = await fetch(`inbox/${route}`, {
    headers: {
      ...(token && { authorization: `Bearer ${token}` }),
      ...(body && { 'content-type': 'application/json' }),
    },
    signal: AbortSignal.timeout(PATIENCE),
    ...(body && { method: 'POST', body: JSON.stringify(body) }),
  }).catch(() => {
    throw new Error('The server cannot be reached.');
  });
  if (response.status === 401) throw new Unauthorized();
  const answer = (await response.json().catch(() => undefined)) as { error?: { message?: string } } | undefined;
  if (response.ok && answer) return answer as Answer;
  throw new Error(answer?.error?.message ?? `The server answered with status ${response.status}.`);
}
