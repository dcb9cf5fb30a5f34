import { readEntries } from '../../authoring/log/read.js';
import { Replay } from '../../authoring/log/replay.js';
import { findUnanswered } from '../../authoring/log/unanswered.js';
import type { BotOptions } from '../../conversation/options.js';
import type { LoggedMessage } from '../../server/playground/backlog.js';
import { printWarning } from '../output.js';

/** Fails on a file that is missing or is no log. */
export async function checkLog(log: string): Promise<void> {
  const entries = readEntries(log, () => undefined);
  await entries.next();
  await entries.return(undefined);
}

/** What the bot in `file` leaves unanswered in a log. No action is run. */
export async function unansweredIn(log: string, file: string, options: BotOptions): Promise<LoggedMessage[]> {
  const replay = await Replay.of(file, options, false);
  try {
    const entries = readEntries(log, (message) => printWarning({ message }));
    const found = await findUnanswered(replay, entries);
    return found.map(({ message, count, first }) => ({ message, count, client: first.client, session: first.before }));
  } finally {
    await replay.close();
  }
}
