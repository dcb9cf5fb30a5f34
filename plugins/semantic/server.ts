import type { ClassifierHost } from 'repartee/plugin';
import type { ServerSettings } from './options.js';
import { bearer, inGroupsOf, isMap, reasonOf, type Source } from './source.js';

/** Some servers take no more by default. */
const BATCH = 32;
/** With this many requests overdue, a message does not wait for the server at all. */
const MOST_OVERDUE = 3;
const QUOTED = 200;
/** OpenAI's key is not sent to anyone else unless `keyEnv` says so. */
const OPENAI_OR_LOCAL = /^(https:\/\/api\.openai\.com|https?:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?)$/;

/** A server with OpenAI's `POST /embeddings`. */
export function openServer({ url, model, keyEnv }: ServerSettings, limits: ClassifierHost['limits']): Source {
  const address = url.origin + url.pathname;
  const variable = keyEnv ?? (OPENAI_OR_LOCAL.test(url.origin) ? 'OPENAI_API_KEY' : undefined);
  // Longer than a message waits: a server may be loading its model, and give that up if the caller goes away.
  const patience = Math.min(limits.setupTime / 2, 2 ** 31 - 1);
  const started = new Map<AbortController, number>();

  async function post(texts: readonly string[], signal: AbortSignal): Promise<Float32Array[]> {
    const key = variable ? bearer(variable) : {};
    if (keyEnv && !key.authorization) throw new Error(`its key is missing, as ${keyEnv} is not set`);
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...key },
      // An empty text is refused.
      body: JSON.stringify({ model, input: texts.map((text) => text || ' '), encoding_format: 'float' }),
      signal,
    });
    const body = parse(await response.text());
    if (response.ok) return vectorsIn(body, texts.length);
    // What a server says about a key may quote a part of it.
    if (response.status === 401 || response.status === 403) {
      const advice = variable ? `Check the key in ${variable}.` : 'Name the variable that holds its key in "keyEnv".';
      throw new Error(`it answered ${response.status}. ${advice}`);
    }
    const said = complaintIn(body, key.authorization?.slice('Bearer '.length));
    const advice = response.status === 404 && !url.pathname.includes('/v1') ? ' Most servers\' "url" ends in /v1.' : '';
    throw new Error(`it answered ${response.status}${said}.${advice}`);
  }

  return {
    id: JSON.stringify([url.href, model]),
    batchesOf: (texts) => inGroupsOf(BATCH, [...texts.keys()]),
    async encode(texts) {
      const now = performance.now();
      if ([...started.values()].filter((time) => now - time > limits.classifierTime).length >= MOST_OVERDUE) {
        throw new Error(`${address} has not yet answered earlier messages`);
      }
      const request = new AbortController();
      const timer = setTimeout(() => request.abort(new Error(`it gave no answer in ${patience} ms`)), patience);
      started.set(request, now);
      try {
        return await post(texts, request.signal);
      } catch (cause) {
        throw new Error(`${address} failed: ${reasonOf(cause)}`, { cause });
      } finally {
        clearTimeout(timer);
        started.delete(request);
      }
    },
    close() {
      for (const request of started.keys()) request.abort();
    },
  };
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function complaintIn(body: unknown, key: string | undefined): string {
  const error = isMap(body) ? (body.error ?? body.message) : undefined;
  const message = isMap(error) ? error.message : error;
  if (typeof message !== 'string') return '';
  return ` ${JSON.stringify((key ? message.replaceAll(key, '***') : message).slice(0, QUOTED))}`;
}

function vectorsIn(body: unknown, count: number): Float32Array[] {
  const items = isMap(body) && Array.isArray(body.data) ? body.data.filter(isMap) : [];
  const byIndex = new Map(items.map(({ index, embedding }, at) => [index ?? at, embedding]));
  return Array.from({ length: count }, (_, at) => {
    const numbers = byIndex.get(at);
    if (items.length === count && Array.isArray(numbers) && numbers.every(Number.isFinite)) {
      return Float32Array.from(numbers as number[]);
    }
    throw new Error('its answer is not { data: [{ index, embedding }] }, with a list of numbers for each text');
  });
}
