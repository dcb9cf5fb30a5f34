import { reasonOf } from '../../errors.js';
import { dropLetters } from '../session/outbox.js';
import type { Session } from '../session/record.js';
import type { Reply } from '../types.js';
import { edit, peek, type PostRoom } from './post-room.js';
import { REST } from './watch.js';

/** Milliseconds between looks for pushes whose process could not announce them, or died first. */
const LOOK_EVERY = 60_000;

export interface Marks {
  readonly staff?: true;
  /** The user's next message answers a secret slot. */
  readonly secret?: true;
}

export type Send = (id: string, replies: Reply[], marks: Marks) => unknown;

interface Reader {
  readonly send: Send;
  /** What the reader says it has had, until that has been checked. */
  claims: number | undefined;
  after: number;
}

interface Line {
  readonly readers: Set<Reader>;
  flushing?: boolean;
  stale?: boolean;
}

/** Sends pushes to those who hold a stream open. A letter stays until a reader says that it arrived. */
export class Streams {
  readonly #lines = new Map<string, Line>();
  readonly #announcing = new Set<Promise<void>>();
  #stopListening: (() => void) | undefined;

  constructor(private readonly room: PostRoom) {}

  open(key: string, lastId: string | undefined, send: Send): () => void {
    const reader: Reader = { send, claims: Number(lastId) || undefined, after: 0 };
    const line = this.#lines.get(key) ?? { readers: new Set() };
    this.#lines.set(key, line);
    line.readers.add(reader);
    this.#stopListening ??= this.#listen();
    this.wake(key);
    return () => {
      if (!line.readers.delete(reader) || line.readers.size > 0) return;
      this.#lines.delete(key);
      if (this.#lines.size === 0) this.stop();
    };
  }

  async acknowledge(key: string, id: number): Promise<void> {
    await edit(this.room, key, (session) => dropLetters(session, (letter) => letter.id <= id));
  }

  /** Wakes the user's streams, here and in the other processes. */
  announce(key: string): void {
    const { runtime } = this.room;
    this.wake(key);
    const announcing = (async () => void (await runtime.sessions.agenda.announce(key)))()
      .catch((error) =>
        runtime.warn({ code: 'STORE', message: `A push will reach other processes late: ${reasonOf(error)}` }),
      )
      .finally(() => this.#announcing.delete(announcing));
    this.#announcing.add(announcing);
  }

  /** The store must stay open until then, or a script that pushes and ends would tell nobody. */
  announced(): Promise<unknown> {
    return Promise.all(this.#announcing);
  }

  wake(key: string): void {
    const line = this.#lines.get(key);
    if (!line) return;
    line.stale = true;
    if (!line.flushing) void this.#flush(key, line);
  }

  stop(): void {
    for (const { readers } of this.#lines.values()) readers.clear();
    this.#lines.clear();
    this.#stopListening?.();
    this.#stopListening = undefined;
  }

  #listen(): () => void {
    const hear = (heard?: string): void => {
      for (const key of heard === undefined ? this.#lines.keys() : [heard]) this.wake(key);
    };
    const stop = this.room.runtime.sessions.agenda.listen(hear);
    const looks = setInterval(hear, LOOK_EVERY).unref();
    return () => (clearInterval(looks), stop());
  }

  async #flush(key: string, line: Line): Promise<void> {
    line.flushing = true;
    try {
      while (line.stale && line.readers.size > 0) {
        line.stale = false;
        const readers = [...line.readers];
        const session = await peek(this.room, key);
        this.#send(
          key,
          session,
          readers.filter((reader) => line.readers.has(reader)),
        );
      }
    } catch {
      setTimeout(() => this.wake(key), REST).unref();
    }
    line.flushing = false;
  }

  #send(key: string, { outbox, route, stack }: Session, readers: readonly Reader[]): void {
    const { clock, secretSlots } = this.room.runtime;
    const now = clock();
    // As it is now, since the question of a push that has waited may have been answered.
    const secret = secretSlots.has(stack.at(-1)?.slot ?? '') || undefined;
    const letters = route ? [] : (outbox?.letters.filter(({ until }) => until > now) ?? []);
    let [arrived, sent] = [0, 0];
    for (const reader of readers) {
      // An id that this outbox never gave must not hide what comes next.
      if (reader.claims && reader.claims <= (outbox?.last ?? 0))
        arrived = Math.max(arrived, (reader.after = reader.claims));
      reader.claims = undefined;
      for (const { id, replies, staff } of letters.filter(({ id }) => id > reader.after)) {
        reader.send(String(id), replies, { staff, secret });
        sent = Math.max(sent, (reader.after = id));
      }
    }
    if (sent <= (outbox?.sent ?? 0) && !letters.some(({ id }) => id <= arrived)) return;
    const note = (session: Session): boolean => {
      if (!session.outbox) return false;
      dropLetters(session, ({ id }) => id <= arrived);
      session.outbox.sent = Math.max(sent, session.outbox.sent ?? 0);
      return true;
    };
    // At worst, they are sent again.
    edit(this.room, key, note).catch(() => undefined);
  }
}
