import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { copiesOf, csvOf, inScope } from '../data.mjs';
import { printTable } from '../table.mjs';
import { format, median, timed } from './measure.mjs';

/** REPARTEE_CLI names the main.js of another build, to compare with. */
const CLI = process.env.REPARTEE_CLI ?? fileURLToPath(new URL('../../dist/src/cli/main.js', import.meta.url));
const PAUSE = 50;
const GIVE_UP = 600_000;

/** Starts `repartee dev` on a few of the rows, saves them all, and sends messages until the bot has reloaded. */
async function waitsDuringEdit(settings, rows) {
  const cwd = mkdtempSync(join(tmpdir(), 'repartee-dev-'));
  const responses = [{ commands: '^ping', say: 'pong' }];
  writeFileSync(join(cwd, 'bot.json'), JSON.stringify({ ...settings, examples: 'examples.csv', responses }));
  writeFileSync(join(cwd, 'examples.csv'), csvOf(rows.slice(0, 100)));
  const args = [CLI, 'dev', 'bot.json', '--port', '0'];
  const child = spawn(process.execPath, args, { cwd, stdio: ['ignore', 'pipe', 'ignore'], timeout: GIVE_UP });
  const closed = once(child, 'close');
  try {
    let url;
    for await (const line of createInterface(child.stdout)) if ((url = /http:\S+/.exec(line)?.[0])) break;
    // A connection that is kept alive would be dropped by a server that has been held up for long.
    const headers = { 'content-type': 'application/json', connection: 'close' };
    const ping = async () =>
      (await fetch(`${url}/messages`, { method: 'POST', headers, body: '{"message":"ping"}' })).json();
    await ping();
    writeFileSync(join(cwd, 'examples.csv'), csvOf(rows));
    const start = performance.now();
    const waits = [];
    for (;;) {
      const { result, milliseconds } = await timed(ping);
      if (result.errors.length > 0) throw new Error(result.errors[0].message);
      waits.push(milliseconds);
      if (result.loads > 1) return [performance.now() - start, waits.length, median(waits), Math.max(...waits)];
      await sleep(PAUSE);
    }
  } finally {
    child.kill();
    await closed;
    rmSync(cwd, { recursive: true });
  }
}

export async function dev(read) {
  const clinc = inScope(read('clinc150/train'));
  const bots = [
    ['linear', { classifiers: ['linear'] }, clinc],
    ['Default, with marks for the tagger', {}, read('snips/train')],
    ['Default', {}, copiesOf(clinc, 10, (text, copy) => `${text} branch${copy}`)],
  ];
  const table = [['Bot', 'Examples', 'Edit to reload', 'Answers meanwhile', 'Median wait', 'Longest wait']];
  for (const [name, settings, rows] of bots) {
    table.push([name, ...[rows.length, ...(await waitsDuringEdit(settings, rows))].map(format)]);
  }
  printTable('Messages to `repartee dev` while it trains an edit, in ms', table);
}
