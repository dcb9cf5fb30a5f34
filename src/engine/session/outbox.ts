import { ReparteeError } from '../../errors.js';
import { DAY } from '../limits.js';
import { unsent, type Letter, type Pending } from './pending.js';

const LETTER_LIFE = 7 * DAY;
/** Of those written to a stream, this many are kept for a reader that comes back. */
const MOST_SENT = 100;
/** For a user's waiting replies, and again for their timers. */
export const MOST_CHARACTERS = 262_144;

export interface Room {
  readonly most: number;
  /** Whether a `push` listener has had the letters, so that the oldest may give way. */
  readonly heard: boolean;
}

/** Adds a push to the outbox. */
export function post(pending: Pending, letter: Pick<Letter, 'replies' | 'staff'>, now: number, room: Room): void {
  const outbox = (pending.outbox ??= { last: 0, letters: [] });
  // From the real time, so that ids go on rising after a session has been erased.
  outbox.last = Math.max(outbox.last + 1, Date.now());
  dropLetters(pending, ({ until }) => until <= now);
  const { letters } = outbox;
  letters.push({ id: outbox.last, until: now + LETTER_LIFE, ...letter });
  let waiting = unsent(pending).length;
  let size = JSON.stringify(letters).length;
  while (size > MOST_CHARACTERS || waiting > room.most || letters.length - waiting > MOST_SENT) {
    const wasSent = letters.length > waiting;
    if (letters.length === 1 || !(wasSent || (room.heard && !pending.route))) throw full(room.most);
    size -= JSON.stringify(letters.shift()).length;
    if (!wasSent) waiting--;
  }
}

/** Tells whether there were any. */
export function dropLetters({ outbox }: Pending, drops: (letter: Letter) => boolean): boolean {
  if (!outbox?.letters.some(drops)) return false;
  outbox.letters = outbox.letters.filter((letter) => !drops(letter));
  return true;
}

const full = (most: number): ReparteeError =>
  new ReparteeError(
    'ERR_TOO_MANY',
    `Nothing was pushed: at most ${most} pushes, of ${MOST_CHARACTERS} characters in all, can wait for a user. ` +
      'Push less until they have read them, or raise limits.waitingReplies.',
  );
