import { createInterface } from 'node:readline';
import { basename, dirname, join } from 'node:path';
import { describeTrigger } from '../../authoring/explain.js';
import { BREAK, readEntries, readLog } from '../../authoring/log/read.js';
import { Replay, type Outcome } from '../../authoring/log/replay.js';
import { toTests } from '../../authoring/log/to-test.js';
import { findUnanswered } from '../../authoring/log/unanswered.js';
import type { Reply } from '../../engine/types.js';
import { ReparteeError } from '../../errors.js';
import { replyLines } from '../chat/replies.js';
import { exitCodes } from '../exit.js';
import { loadModules } from '../modules.js';
import { refuseToOverwrite, writeNewFile } from '../new-file.js';
import type { ModuleOptions } from '../options.js';
import { print, printJson, printWarning, reserveStdout } from '../output.js';

export interface ReplayOptions extends ModuleOptions {
  readonly runActions?: boolean;
  readonly unanswered?: boolean;
  readonly toTest?: string | true;
  readonly force?: boolean;
  readonly json?: boolean;
}

const notice = (message: string): void => printWarning({ message });

export async function replay(file: string, log: string, options: ReplayOptions): Promise<void> {
  reserveStdout();
  if (options.toTest) return writeTest(file, log, options);
  const { runActions = false } = options;
  // Recorded results stand in for actions, so missing ones are no news.
  const onWarning = (warning: { code: string; message: string }): void =>
    runActions || warning.code !== 'MISSING_ACTION' ? printWarning(warning) : undefined;
  const session = await Replay.of(file, { ...(await loadModules(options.module ?? [])), onWarning }, runActions);
  try {
    await (options.unanswered ? listUnanswered : compare)(session, log, options);
  } finally {
    await session.close();
  }
}

async function compare(session: Replay, log: string, { json }: ReplayOptions): Promise<void> {
  const changes = [];
  let turns = 0;
  let secret = 0;
  for await (const { line, entry } of readLog(log, notice)) {
    if (entry === BREAK) {
      await pause(`${log}:${line}`);
      continue;
    }
    const outcome = await session.run(entry);
    if (entry.secret) secret++;
    else turns++;
    for (const name of outcome.unrecorded)
      notice(`${log}:${line} has no result for the action "${name}", which did nothing.`);
    if (!outcome.changed) continue;
    const { message, trigger } = entry;
    changes.push({
      line,
      session: entry.session,
      message,
      trigger,
      was: { ...entry.turn, error: entry.error },
      now: { ...outcome.turn, error: outcome.error },
    });
    if (json) continue;
    const sent = trigger === undefined ? JSON.stringify(message) : describeTrigger(trigger);
    await print([`${log}:${line} ${sent}`, ...describe('-', entry), ...describe('+', outcome), ''].join('\n'));
  }
  if (secret > 0) notice(`${secret} ${secret === 1 ? 'turn' : 'turns'} held a secret, and could not be run again.`);
  if (json) await printJson({ version: 1, turns, changes });
  else await print(`${turns} ${turns === 1 ? 'turn' : 'turns'}, ${changes.length} changed.`);
  if (changes.length > 0) process.exitCode = exitCodes.failure;
}

function describe(sign: string, { turn, error }: Pick<Outcome, 'turn' | 'error'>): string[] {
  const linesOf = (replies: Reply[] = []): string[] =>
    replyLines({ replies }, { numbered: false }).flatMap((text) => text.split('\n'));
  const lines = [
    ...(error ? [error.message] : []),
    ...linesOf(turn?.replies),
    ...linesOf(turn?.pushed).map((text) => `(pushed) ${text}`),
    ...(turn?.later ?? []).map(({ run, at }) => `(timer) ${run} at ${at}`),
    ...(turn?.handedOff ? ['(handed off)'] : []),
  ];
  const name = turn ? turn.response || turn.via : 'error';
  return (lines.length > 0 ? lines : ['(no reply)']).map((text) => `  ${sign} ${name}: ${text}`);
}

async function pause(place: string): Promise<void> {
  if (!process.stdin.isTTY) return;
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  await new Promise((resume) =>
    terminal.once('close', resume).question(`${place} ${BREAK} Press Enter to go on.`, resume),
  );
  terminal.close();
}

async function listUnanswered(session: Replay, log: string, { json }: ReplayOptions): Promise<void> {
  const found = await findUnanswered(session, readEntries(log, notice));
  const unanswered = found.map(({ message, count, nearest }) => ({ message, count, nearest }));
  if (json) return printJson({ version: 1, unanswered });
  for (const { message, count, nearest } of unanswered) {
    const value = nearest?.value === undefined ? 'by name' : nearest.value.toFixed(2);
    await print(
      `${String(count).padStart(4)}  ${JSON.stringify(message)}${nearest ? `  nearest: ${nearest.label} (${value})` : ''}`,
    );
  }
  if (unanswered.length === 0) await print('Every message was answered.');
}

async function writeTest(file: string, log: string, { toTest: out, module = [], force }: ReplayOptions): Promise<void> {
  const folder = typeof out === 'string' ? dirname(out) : '.';
  const texts = await toTests(readEntries(log, notice), { bot: file, modules: module, folder, log }, notice);
  if (typeof out !== 'string') {
    if (texts.length === 1) return print(texts.join('').trimEnd());
    throw new ReparteeError('ERR_ARGUMENT', `${log} needs ${texts.length} test files. Give --to-test a file name.`);
  }
  const nameOf = (index: number): string =>
    index === 0 ? out : join(folder, basename(out).replace(/(\.test)?(\.\w+)?$/, `-${index + 1}$&`));
  const names = texts.map((_, index) => nameOf(index));
  if (!force) names.forEach(refuseToOverwrite);
  // A test holds what users wrote, as the log does.
  texts.forEach((text, index) => writeNewFile(nameOf(index), text, force, 0o600));
  if (names.length > 1) notice(`${log} is too long for one test file. Written: ${names.join(', ')}`);
}
