import type { Reporter } from '../observe/emit-and-log.js';
import type { Request } from '../request.js';
import type { Runtime } from '../runtime.js';
import type { OpenSession } from '../session/load-and-save.js';
import type { Session } from '../session/record.js';
import { drive, type Steps } from '../steps.js';
import type { ClientArgs, Reply, Turn } from '../types.js';

/** What the work between turns uses of its bot. */
export interface PostRoom {
  readonly runtime: Runtime;
  readonly reporter: Reporter;
  /** Runs the steps in that user's order of turns. */
  inLine<Result>(key: string, steps: Steps<Result>): Promise<Result>;
  /** Runs a turn, and tells the listeners. */
  turn(request: Request, held?: OpenSession): Steps<Turn>;
  /** Tells listeners, streams and channels of a session that has been saved with these pushes. */
  saved(key: string, session: Session, pushes: readonly Reply[][], client: ClientArgs): void;
  /** Whether the bot is still training, so that its listeners and plugins may be yet to come. */
  isStarting(): boolean;
}

/** Does some work with a session under its lock. The work may save it. */
export function holding<Result>(
  room: PostRoom,
  key: string,
  work: (open: OpenSession) => Steps<Result>,
): Promise<Result> {
  const { sessions, clock } = room.runtime;
  function* steps(): Steps<Result> {
    const open = yield* sessions.open(key, clock);
    if (!open.stored) open.session.unstarted = true;
    try {
      return yield* work(open);
    } finally {
      if (open.lease) yield* sessions.release(open);
    }
  }
  return room.inLine(key, steps());
}

/** Saves the session if `change` says that it changed it. */
export function edit(room: PostRoom, key: string, change: (session: Session) => boolean): Promise<boolean> {
  return holding(room, key, function* (open) {
    if (!change(open.session)) return false;
    yield* room.runtime.sessions.save(open);
    return true;
  });
}

/** Takes what is over off the agenda. Under the lock, or it could undo what a turn has just added. */
export function settle(room: PostRoom, key: string, list?: string): Promise<void> {
  return holding(room, key, ({ session }) => room.runtime.sessions.settle(key, session, list));
}

export async function peek({ runtime }: PostRoom, key: string): Promise<Session> {
  return (await drive(runtime.sessions.peek(key, runtime.clock()))).session;
}
