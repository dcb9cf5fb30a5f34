// Turns a second over HTTP for each store, beside a bare Fastify echo route. docs/server.md has the method.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { hasRedis, startRedis } from '../test/support/redis.mjs';
import { load } from './serve/load.mjs';
import { printMachine, printTable } from './table.mjs';

const ROUNDS = 5;
const SECONDS = Number(process.argv[2] ?? 2.5);

const median = (rounds, field) => rounds.map((round) => round[field]).sort((a, b) => a - b)[rounds.length >> 1];
const whole = (number) => Math.round(number).toLocaleString('en');

async function start([name, spec]) {
  const child = fork(new URL('serve/server.mjs', import.meta.url), [spec]);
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

const folder = mkdtempSync(path.join(tmpdir(), 'repartee-bench-'));
const redis = hasRedis ? await startRedis() : undefined;
const specs = { 'Fastify echo': 'echo', Memory: 'memory', SQLite: `sqlite:${folder}/sessions.db`, Redis: redis?.url };
const servers = [];
try {
  for (const entry of Object.entries(specs)) if (entry[1]) servers.push(await start(entry));
  for (const { port } of servers) await load(port, SECONDS);
  // In rotation, so that a busy spell on the machine falls on all alike.
  for (let round = 0; round < ROUNDS; round++) {
    for (const { port, rounds } of servers) rounds.push(await load(port, SECONDS));
  }
  printMachine();
  const heading = ['Server', 'Turns a second', 'Range', 'Of the echo', 'p99, ms', 'Not 2xx'];
  printTable('POST /messages', [heading, ...servers.map((server) => rowOf(server, servers[0]))]);
} finally {
  await Promise.all(servers.map(({ child }) => child.kill() && once(child, 'exit')));
  await redis?.stop();
  rmSync(folder, { recursive: true, force: true });
}
