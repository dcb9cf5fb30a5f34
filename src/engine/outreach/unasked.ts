import { ReparteeError } from '../../errors.js';
import type { OpenSession } from '../session/load-and-save.js';
import { post } from '../session/outbox.js';
import type { Letter } from '../session/pending.js';
import { linesOf } from '../session/recent.js';
import type { Steps } from '../steps.js';
import { isStoreError } from '../turn/apology.js';
import { offerAlso } from '../turn/payload.js';
import { roomOf } from '../turn/reach-out.js';
import { removeTimer } from '../turn/timers.js';
import type { ClientArgs, Reply } from '../types.js';
import type { PostRoom } from './post-room.js';

// What the bot does to an open session when no message has come.

/** Ends a hand-off that has run out, or else runs the earliest timer that is due. */
export function* runOne(room: PostRoom, open: OpenSession): Steps<void> {
  const { sessions, clock } = room.runtime;
  const { key, session } = open;
  if (session.handOff) {
    if (session.handOff.until <= clock()) yield* takeOver(room, open, session.handOff.waiting);
    return;
  }
  const [timer] = session.timers ?? [];
  if (!timer || timer.at > clock()) return;
  const { id, run: trigger, client, captures } = timer;
  let replies: Reply[] = [];
  try {
    removeTimer(session, id);
    const turn = yield* room.turn({ key, text: '', client, trigger, captures, pushes: true }, open);
    if (turn.via !== 'error') return;
    ({ replies } = turn);
  } catch (error) {
    if (isStoreError(error)) throw error;
  }
  // The failure has been reported. Trying again would repeat whatever the action did before it failed.
  open.session = sessions.untouched(open, clock());
  removeTimer(open.session, id);
  yield* sendOrSave(room, open, replies, client);
}

export function* takeOver(room: PostRoom, open: OpenSession, withNotice: boolean): Steps<boolean> {
  const { handOff } = open.session;
  if (!handOff) return false;
  open.session.handOff = undefined;
  yield* sendOrSave(room, open, withNotice ? handOff.notice : [], handOff.client);
  room.reporter.emit('handBack', { client: handOff.client, session: open.key });
  return true;
}

/** A full outbox must not keep the rest from being saved. */
function* sendOrSave(room: PostRoom, open: OpenSession, replies: Reply[], client: ClientArgs): Steps<void> {
  const { outbox } = open.session;
  open.session.outbox = structuredClone(outbox);
  try {
    yield* send(room, open, { replies }, client);
  } catch (error) {
    if (!(error instanceof ReparteeError) || error.code !== 'ERR_TOO_MANY') throw error;
    room.reporter.error(error, { message: '', client, session: open.key });
    open.session.outbox = outbox;
    yield* send(room, open, { replies: [] }, client);
  }
}

/** Saves the session with one more push. */
export function* send(
  room: PostRoom,
  open: OpenSession,
  letter: Pick<Letter, 'replies' | 'staff'>,
  client: ClientArgs,
): Steps<void> {
  const { runtime } = room;
  const { key, session } = open;
  const { replies, staff } = letter;
  const now = runtime.clock();
  if (replies.length > 0) post(session, letter, now, roomOf(runtime));
  offerAlso(session, replies);
  if (runtime.model.handsOff || session.handOff) {
    yield* runtime.sessions.addRecent(open, linesOf(staff ? 'staff' : 'bot', replies, now), now);
  }
  yield* runtime.sessions.save(open);
  room.saved(key, session, replies.length > 0 ? [replies] : [], client);
}
