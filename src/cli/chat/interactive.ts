import { clearScreenDown, createInterface, cursorTo, moveCursor } from 'node:readline';
import { print } from '../output.js';
import { pickButton } from './replies.js';
import type { Talk } from './talk.js';

/** Prompts for messages until Ctrl-C or Ctrl-D. */
export async function converse(talk: Talk): Promise<void> {
  await print('Type a message. Ctrl-C or Ctrl-D leaves.');
  await talk.open();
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

  talk.makeRoom = () => {
    if (!open) return () => undefined;
    const { rows } = terminal.getCursorPos();
    moveCursor(process.stdout, 0, -rows);
    cursorTo(process.stdout, 0);
    clearScreenDown(process.stdout);
    return () => {
      if (!open) return;
      // Readline goes up by the rows that a wrapped line had, before it draws it again.
      process.stdout.write('\n'.repeat(rows));
      terminal.prompt(true);
    };
  };
  try {
    terminal.prompt();
    for await (const typed of terminal) {
      if (interrupted) break;
      if (typed.trim() !== '') await talk.answer(pickButton(typed, talk.buttons));
      // The cursor stays put, in case the next message is half typed.
      if (open) terminal.prompt(true);
    }
  } finally {
    terminal.close();
  }
  await print('');
}
