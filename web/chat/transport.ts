import type { Reply } from '../../src/engine/reply/types.js';
import type { Failure } from './saved.js';

const ANSWER_MS = 60_000;
const FAILURES = new Map<number, Failure>([
  [413, 'tooLong'],
  [429, 'tooMany'],
]);

export interface Server {
  /** The folder that holds the bot's routes. */
  readonly base: URL;
  readonly credentials: RequestCredentials;
}

export interface Answer {
  readonly replies: readonly Reply[];
  readonly session: string;
  readonly secret?: boolean;
}

export const complain = (text: string): void => console.error(`Repartee: ${text}`);

/** The visitor is told of a failure in their language, and the console has its cause. */
export async function post(server: Server, route: string, body: object, zoned = true): Promise<Answer | Failure> {
  const { base, credentials } = server;
  const url = new URL(route, base);
  const client = zoned ? { timezone: Intl.DateTimeFormat().resolvedOptions().timeZone } : undefined;
  const response = await fetch(url, {
    method: 'POST',
    credentials,
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ ...body, client }),
    signal: AbortSignal.timeout(ANSWER_MS),
  }).catch(() => void diagnose(base).then(complain));
  if (!response) return 'failed';
  const answer = (await response.json().catch(() => ({}))) as Partial<Answer> & { error?: { message?: string } };
  if (answer.replies) return answer as Answer;
  complain(`${url.href} answered with status ${response.status}. ${answer.error?.message ?? ''}`);
  // A browser may know a time zone that the server does not, or call its own `Etc/Unknown`.
  if (response.status === 400 && zoned) return post(server, route, body, false);
  return FAILURES.get(response.status) ?? 'failed';
}

/** A script is not told why a request failed. But any origin may read widget.js, and only allowed ones the rest. */
async function diagnose(base: URL): Promise<string> {
  const reads = (route: string): Promise<Response | undefined> =>
    fetch(new URL(`${route}?${Date.now()}`, base), { method: 'HEAD', credentials: 'omit' }).catch(() => undefined);
  const { origin } = location;
  if ((await reads('widget.js'))?.ok && !(await reads('health'))) {
    return `${base.href} does not allow pages of ${origin}. Start it with --cors ${origin}`;
  }
  return `${base.href} cannot be reached. Check that it is running, and that this page's connect-src allows it.`;
}
