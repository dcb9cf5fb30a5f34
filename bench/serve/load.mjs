// Raw sockets and ready-made requests, so that the load is cheap and the server is what is measured.
import { connect } from 'node:net';

export const CONNECTIONS = 32;
export const USERS = 10_000;

const requests = Array.from({ length: USERS }, (_, user) => {
  const body = JSON.stringify({ userId: `user-${user}`, message: 'please add one more' });
  const head = `POST /messages HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Type: application/json\r\n`;
  return Buffer.from(`${head}Content-Length: ${body.length}\r\n\r\n${body}`);
});

function isWhole(answer) {
  const end = answer.indexOf('\r\n\r\n');
  return end >= 0 && answer.length >= end + 4 + Number(/content-length: (\d+)/i.exec(answer)[1]);
}

function converse(port, until, tally) {
  return new Promise((resolve, reject) => {
    const socket = connect({ host: '127.0.0.1', port, noDelay: true }, send).on('error', reject).on('close', resolve);
    socket.setTimeout(10_000, () => socket.destroy(new Error('The server gave no answer in 10 seconds.')));
    let answer, sentAt;
    function send() {
      [answer, sentAt] = ['', performance.now()];
      if (sentAt < until) socket.write(requests[tally.sent++ % USERS]);
      else socket.end();
    }
    socket.on('data', (chunk) => {
      if (!isWhole((answer += chunk.toString('latin1')))) return;
      if (answer.startsWith('HTTP/1.1 2')) tally.times.push(performance.now() - sentAt);
      send();
    });
  });
}

/** Keeps one request in flight on each connection. `failed` counts those that got no 2xx answer. */
export async function load(port, seconds) {
  const tally = { sent: 0, times: [] };
  const start = performance.now();
  await Promise.all(Array.from({ length: CONNECTIONS }, () => converse(port, start + seconds * 1000, tally)));
  const rate = (tally.times.length * 1000) / (performance.now() - start);
  const times = Float64Array.from(tally.times).sort();
  return { rate, p99: times[Math.floor(times.length * 0.99)] ?? NaN, failed: tally.sent - times.length };
}
