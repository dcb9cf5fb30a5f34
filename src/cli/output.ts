import { Console } from 'node:console';
import { ReparteeError, reasonOf, formatPlace, type Problem } from '../errors.js';
import { safeText } from './safe-text.js';

/** Prints a line to stdout, and waits while the reader is behind. */
export const print = (text: string): Promise<void> => printStyled(safeText(text));

/** For a line whose content has been through `safeText`, with our own codes around it. */
export async function printStyled(line: string): Promise<void> {
  if (process.stdout.write(`${line}\n`)) return;
  await new Promise((drained) => process.stdout.once('drain', drained));
}

/** Prints a value on one line. The escapes of `safeText` are JSON's own, so it parses back unchanged. */
export function printJson(value: unknown): Promise<void> {
  return print(JSON.stringify(value));
}

/** Sends users' `console.log` to stderr, so that stdout stays readable by a program. */
export function reserveStdout(): void {
  globalThis.console = new Console(process.stderr);
}

export function printWarning({ message }: { readonly message: string }): void {
  process.stderr.write(`warning: ${safeText(message)}\n`);
}

export function printError(error: unknown): void {
  process.stderr.write(`${safeText(describe(error))}\n`);
}

function describe(error: unknown): string {
  if (error instanceof ReparteeError) {
    // Lines that start with file:line:column are links in editors and terminals.
    return error.problems.length > 0 ? error.message : `error: ${error.message} (${error.code})`;
  }
  const isBug = error instanceof Error && !('syscall' in error);
  return `error: ${(isBug && error.stack) || reasonOf(error)}`;
}

export function printDoubts(doubts: readonly Problem[]): void {
  for (const doubt of doubts) printWarning({ message: `${formatPlace(doubt)} ${doubt.message}` });
}
