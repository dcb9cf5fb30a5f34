import { request } from './request.js';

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

export const isUnauthorized = (error: unknown): boolean => error instanceof Error && error.cause === 401;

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

/** Gets a route of the inbox, or posts `body` to it. */
export async function call<Answer>(route: string, body?: object): Promise<Answer> {
  // A header could not carry a mistyped token with other characters. No token has them, so it stays wrong.
  const headers: HeadersInit = token ? { authorization: `Bearer ${token.replace(/[^!-~]/g, ' ?')}` } : {};
  return (await request<Answer>(`inbox/${route}`, body, { headers, signal: AbortSignal.timeout(PATIENCE) }))!;
}
