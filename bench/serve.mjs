// Turns a second over HTTP for each store, beside a bare Fastify echo route, and then pushes to open streams.
// The argument is the seconds in a round of turns; 0 leaves the turns out. docs/speed.md has the method.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { hasRedis, startRedis } from '../test/support/redis.mjs';
import { load } from './serve/load.mjs';
import { measureStreams, STREAMS } from './serve/streams.mjs';
import { printMachine, printTable } from './table.mjs';

const ROUNDS = 5;
const SECONDS = Number(process.argv[2] ?? 2.5);

const median = (rounds, field) => rounds.map((round) => round[field]).sort((a, b) => a - b)[rounds.length >> 1];
const whole = (number) => Math.round(number).toLocaleString('en');

async function start([name, spec]) {
  const child = fork(new URL('serve/server.mjs', import.meta.url), [spec], { execArgv: ['--expose-gc'] });
  const [port] = await once(child, 'message', { signal: AbortSignal.timeout(30_000) });
  return { name, child, port, rounds: [] };
}

function rowOf({ name, rounds }, echo) {
  const rates = rounds.map(({ rate }) => rate);
  return [
    name,
    whole(median(rounds, 'rate')),
    `${whole(Math.min(...rates))}–${whole(Math.max(...rates))}`,
    `${whole((100 * median(rounds, 'rate')) / median(echo.rounds, 'rate'))}%`,
    median(rounds, 'p99').toFixed(1),
    whole(rounds.reduce((sum, { failed }) => sum + failed, 0)),
  ];
}

/** Gives `work` a fresh server for each `[name, spec]`. */
async function withServers(entries, work) {
  const servers = [];
  try {
    for (const entry of entries) servers.push(await start(entry));
    return await work(servers);
  } finally {
    await Promise.all(servers.map(({ child }) => child.kill() && once(child, 'exit')));
  }
}

async function printTurns(servers) {
  for (const { port } of servers) await load(port, SECONDS);
  // In rotation, so that a busy spell on the machine falls on all alike.
  for (let round = 0; round < ROUNDS; round++) {
    for (const { port, rounds } of servers) rounds.push(await load(port, SECONDS));
  }
  const heading = ['Server', 'Turns a second', 'Range', 'Of the echo', 'p99, ms', 'Not 2xx'];
  printTable('POST /messages', [heading, ...servers.map((server) => rowOf(server, servers[0]))]);
}

async function streamsRow([reader, writer = reader]) {
  const { idle, memory, median, p99, lost } = await measureStreams(reader, writer);
  const name = writer === reader ? reader.name : `${reader.name}, two processes`;
  return [name, whole(idle), whole(memory), median.toFixed(1), p99.toFixed(1), whole(lost)];
}

const folder = mkdtempSync(path.join(tmpdir(), 'repartee-bench-'));
const redis = hasRedis ? await startRedis() : undefined;
const stores = Object.entries({
  Memory: 'memory',
  SQLite: `sqlite:${folder}/sessions.db`,
  ...(redis && { Redis: redis.url }),
});
try {
  printMachine();
  if (SECONDS > 0) await withServers([['Fastify echo', 'echo'], ...stores], printTurns);
  const rows = [['Store', 'Idle, MB', 'With streams, MB', 'Median, ms', 'p99, ms', 'Lost']];
  for (const store of stores) rows.push(await withServers(store[0] === 'Redis' ? [store, store] : [store], streamsRow));
  printTable(`A push, with ${whole(STREAMS)} open streams`, rows);
} finally {
  await redis?.stop();
  rmSync(folder, { recursive: true, force: true });
}
