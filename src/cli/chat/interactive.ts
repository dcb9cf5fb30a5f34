import { createInterface } from 'node:readline';
import type { Button, Turn } from '../../engine/types.js';
import { print } from '../output.js';
import { buttonsOf, pickButton } from './replies.js';

/** Prompts for messages until Ctrl-C or Ctrl-D. `answer` prints the turn, and gives nothing when it failed. */
export async function converse(answer: (message: string) => Promise<Turn | undefined>): Promise<void> {
  await print('Type a message. Ctrl-C or Ctrl-D leaves.');
  const terminal = createInterface({
    input: process.stdin,
    output: process.stdout,
    historySize: 1000,
    removeHistoryDuplicates: true,
  });
  let open = true;
  let interrupted = false;
  terminal.on('close', () => (open = false));
  terminal.on('SIGINT', () => {
    interrupted = true;
    terminal.close();
  });

  let buttons: Button[] = [];
  try {
    terminal.prompt();
    for await (const typed of terminal) {
      if (interrupted) break;
      const turn = typed.trim() === '' ? undefined : await answer(pickButton(typed, buttons));
      if (turn) buttons = buttonsOf(turn);
      // The cursor stays put, in case the next message is half typed.
      if (open) terminal.prompt(true);
    }
  } finally {
    terminal.close();
  }
  await print('');
}
