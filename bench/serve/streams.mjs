// Holds many event streams open, and times pushes from the request's start to the event's arrival.
import { once } from 'node:events';
import { Agent, get, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

export const STREAMS = 5000;
const OPENED_TOGETHER = 100;
// Enough to last through a heartbeat of every stream.
const PUSHES = 3000;
const WARM_UP = 100;
const GAP = 5;
const PATIENCE = 20_000;

const host = '127.0.0.1';
const patience = () => ({ signal: AbortSignal.timeout(PATIENCE) });

async function memoryOf({ child }) {
  child.send('memory');
  const [bytes] = await once(child, 'message', patience());
  return bytes / 2 ** 20;
}

async function open(port, user) {
  const [stream] = await once(
    get({ host, port, path: `/events?userId=reader-${user}`, agent: false }),
    'response',
    patience(),
  );
  if (stream.statusCode !== 200) throw new Error(`A stream was refused: ${await text(stream)}`);
  return stream.on('data', (chunk) => chunk.includes('data:') && stream.emit('push', performance.now()));
}

async function delayOf(stream, port, user, agent) {
  const headers = { 'content-type': 'application/json' };
  const start = performance.now();
  const call = request({ host, port, path: `/users/reader-${user}/push`, method: 'POST', headers, agent });
  call.on('response', (answer) => answer.resume()).on('error', (error) => stream.destroy(error));
  call.end('{"say":"Your parcel has left."}');
  const [arrival] = await once(stream, 'push', patience());
  return arrival - start;
}

/** `reader` is the server with the streams, and `writer` takes the pushes. Memory is the reader's, in MB. */
export async function measureStreams(reader, writer) {
  const idle = await memoryOf(reader);
  const streams = [];
  const agent = new Agent({ keepAlive: true });
  try {
    while (streams.length < STREAMS) {
      const opening = Array.from({ length: OPENED_TOGETHER }, (_, at) => open(reader.port, streams.length + at));
      streams.push(...(await Promise.all(opening)));
    }
    // At a steady pace, however slow the answers, so that a stall counts against every push that it holds up.
    const delays = [];
    for (let count = 0; count < WARM_UP + PUSHES; count++) {
      const user = (count * 7) % STREAMS;
      delays.push(delayOf(streams[user], writer.port, user, agent).catch(() => Infinity));
      await sleep(GAP);
    }
    const times = Float64Array.from((await Promise.all(delays)).slice(WARM_UP)).sort();
    const lost = times.filter((time) => time === Infinity).length;
    return { idle, memory: await memoryOf(reader), median: times[PUSHES >> 1], p99: times[PUSHES * 0.99], lost };
  } finally {
    for (const each of [agent, ...streams]) each.destroy();
  }
}
