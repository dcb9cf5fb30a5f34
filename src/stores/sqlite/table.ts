import { LAPSED_LIFE, PLACE_LIFE, type Granted } from '../backend.js';
import { transaction, type Database } from './file.js';

const STATEMENTS = {
  // As bytes, because the driver cannot return text that is not UTF-8.
  read: `SELECT CASE WHEN expires > ?2 THEN CAST(record AS BLOB) END, held_until, next, next_since, next_until
    FROM sessions WHERE key = ?1`,
  put: `INSERT INTO sessions (key, record, expires) VALUES (?1, ?2, ?3)
    ON CONFLICT (key) DO UPDATE SET record = ?2, expires = ?3`,
  hold: `INSERT INTO sessions (key, holder, held_until) VALUES (?1, ?2, ?3)
    ON CONFLICT (key) DO UPDATE SET holder = ?2, held_until = ?3, next = NULL, next_since = 0, next_until = 0`,
  queue: 'UPDATE sessions SET next = ?2, next_since = ?3, next_until = ?4 WHERE key = ?1',
  renew: 'UPDATE sessions SET held_until = ?3 WHERE key = ?1 AND holder = ?2',
  commit: 'UPDATE sessions SET holder = NULL, held_until = 0, record = ?3, expires = ?4 WHERE key = ?1 AND holder = ?2',
  release: 'UPDATE sessions SET holder = NULL, held_until = 0 WHERE key = ?1 AND holder = ?2',
  prune: 'DELETE FROM sessions WHERE key = ?1 AND record IS NULL AND holder IS NULL AND next_until <= ?2',
  batch: 'SELECT max(key) FROM (SELECT key FROM sessions WHERE key > ?1 ORDER BY key LIMIT 500)',
  sweep: `DELETE FROM sessions WHERE key > ?1 AND key <= ?2
    AND expires <= ?3 AND next_until <= ?3 AND held_until <= ?3 - ${LAPSED_LIFE}`,
};

type Statements = Record<keyof typeof STATEMENTS, ReturnType<Database['prepare']>>;
type Row = [record: Buffer | null, heldUntil: number, next: string | null, nextSince: number, nextUntil: number];

/** The steps of `Backend`, each one synchronous transaction. */
export class Table {
  readonly #database: Database;
  readonly #sql: Statements;
  readonly #lockLife: number;

  constructor(database: Database, lockLife: number) {
    this.#database = database;
    this.#lockLife = lockLife;
    const prepared = Object.entries(STATEMENTS).map(([name, sql]) => [name, database.prepare(sql)]);
    this.#sql = Object.fromEntries(prepared) as Statements;
    this.#sql.read.raw();
    this.#sql.batch.raw();
  }

  get(key: string): string | undefined {
    return this.#read(key, Date.now())?.[0]?.toString();
  }

  put(key: string, record: string | undefined, life: number): void {
    this.#write((now) => {
      this.#sql.put.run([key, record ?? null, now + life]);
      if (record === undefined) this.#sql.prune.run([key, now]);
    });
  }

  acquire(key: string, token: string, waited: number): Granted | undefined {
    return this.#write((now) => {
      const [record, heldUntil, next, nextSince, nextUntil] = this.#read(key, now) ?? [null, 0, null, 0, 0];
      if (nextUntil > now && next !== token && nextSince <= now - waited) return undefined;
      if (heldUntil <= now) {
        this.#sql.hold.run([key, token, now + this.#lockLife]);
        return { record: record?.toString() };
      }
      const placed = next === token && nextUntil - now > PLACE_LIFE / 2;
      if (!placed) this.#sql.queue.run([key, token, now - waited, now + PLACE_LIFE]);
      return undefined;
    });
  }

  renew(key: string, token: string): void {
    this.#write((now) => this.#sql.renew.run([key, token, now + this.#lockLife]));
  }

  commit(key: string, token: string, record: string | undefined, life: number): boolean {
    return this.#write((now) => {
      const { changes } = this.#sql.commit.run([key, token, record ?? null, now + life]);
      if (record === undefined) this.#sql.prune.run([key, now]);
      return changes > 0;
    });
  }

  release(key: string, token: string): void {
    this.#write((now) => {
      this.#sql.release.run([key, token]);
      this.#sql.prune.run([key, now]);
    });
  }

  /** Deletes what has expired among the next few rows. Gives the key to go on from, until the table ends. */
  sweep(after: string): string | undefined {
    return this.#write((now) => {
      const [last] = this.#sql.batch.get([after]) as [string | null];
      if (last !== null) this.#sql.sweep.run([after, last, now]);
      return last ?? undefined;
    });
  }

  close(): void {
    try {
      // The driver keeps the file open until its statements are collected, too late for SQLite's own last checkpoint.
      this.#database.exec('PRAGMA wal_checkpoint(TRUNCATE)');
    } catch {
      // Nothing is lost: the next process to open the file reads the log.
    }
    this.#database.close();
  }

  #read(key: string, now: number): Row | undefined {
    return this.#sql.read.get([key, now]) as Row | undefined;
  }

  #write<Result>(work: (now: number) => Result): Result {
    return transaction(this.#database, () => work(Date.now()));
  }
}
