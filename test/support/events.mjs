import { once } from 'node:events';
import { get } from 'node:http';
import { onTestFinished, vi } from 'vitest';

/** Reads a response of server-sent events until the test ends. `take(n)` waits for the first n events. */
export function readEvents(response) {
  let raw = '';
  response.setEncoding('utf8').on('data', (chunk) => (raw += chunk));
  const ended = new Promise((resolve) => response.on('end', () => resolve('whole')).on('error', () => resolve('cut')));
  const close = () => void response.destroy();
  onTestFinished(close);
  const events = () =>
    [...raw.matchAll(/^id: (.*)\ndata: (.*)\n\n/gm)].map(([, id, data]) => ({ id, data: JSON.parse(data) }));
  const take = (count) => vi.waitUntil(() => events().length >= count && events(), { timeout: 20_000, interval: 5 });
  return {
    ...{ status: response.statusCode, headers: response.headers, ended, close, take, raw: () => raw },
    texts: async (count) => (await take(count)).map(({ data }) => data.replies[0].text),
    failure: () => ended.then(() => JSON.parse(raw).error.message),
  };
}

export async function openEvents(url, headers) {
  const [response] = await once(get(url, { headers, agent: false }), 'response');
  return readEvents(response);
}
