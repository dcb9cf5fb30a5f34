import { LAPSED_LIFE, PLACE_LIFE, type Granted } from '../backend.js';
import { AgendaTables } from './agenda-tables.js';
import { transaction, type Database } from './file.js';
import { notePurge, purge } from './purge.js';

const NEWS_LIFE = 5000;

const STATEMENTS = {
  // As bytes, because the driver cannot return text that is not UTF-8.
  read: 'SELECT CAST(record AS BLOB) FROM sessions WHERE key = ?1 AND expires > ?2',
  put: `INSERT INTO sessions (key, record, expires) VALUES (?1, ?2, ?3)
    ON CONFLICT (key) DO UPDATE SET record = ?2, expires = ?3`,
  remove: 'DELETE FROM sessions WHERE key = ?1',
  hold: `INSERT INTO locks (key, holder, held_until) VALUES (?1, ?2, ?3 + ?4)
    ON CONFLICT (key) DO UPDATE SET holder = ?2, held_until = ?3 + ?4, next = NULL, next_since = 0, next_until = 0
    WHERE held_until <= ?3 AND (next = ?2 OR next_until <= ?3 OR next_since > ?5)`,
  queue: `UPDATE locks SET next = ?2, next_since = ?4, next_until = ?3 + ${PLACE_LIFE} WHERE key = ?1
    AND CASE WHEN next = ?2 THEN next_until <= ?3 + ${PLACE_LIFE / 2} ELSE next_until <= ?3 OR next_since > ?4 END`,
  renew: 'UPDATE locks SET held_until = ?3 WHERE key = ?1 AND holder = ?2',
  unlock: 'DELETE FROM locks WHERE key = ?1 AND holder = ?2 AND next IS NULL',
  handOver: 'UPDATE locks SET holder = NULL, held_until = 0 WHERE key = ?1 AND holder = ?2',
  batch: 'SELECT max(rowid) FROM (SELECT rowid FROM sessions WHERE rowid > ?1 ORDER BY rowid LIMIT 200)',
  keys: 'SELECT key FROM sessions WHERE key > ?1 ORDER BY key LIMIT 200',
  sweep: 'DELETE FROM sessions WHERE rowid > ?1 AND rowid <= ?2 AND expires <= ?3',
  sweepLocks: `DELETE FROM locks WHERE next_until <= ?1 AND held_until <= ?1 - ${LAPSED_LIFE}`,
};

type Statements = Record<keyof typeof STATEMENTS, ReturnType<Database['prepare']>>;

/** The steps of `Backend`, each a synchronous transaction or part of one. */
export class Table {
  readonly agenda: AgendaTables;
  readonly #database: Database;
  readonly #sql: Statements;
  readonly #lockLife: number;
  #writing = false;

  constructor(database: Database, lockLife: number) {
    this.agenda = new AgendaTables(database);
    this.#database = database;
    this.#lockLife = lockLife;
    const prepared = Object.entries(STATEMENTS).map(([name, sql]) => [name, database.prepare(sql)]);
    this.#sql = Object.fromEntries(prepared) as Statements;
    this.#sql.read.raw();
    this.#sql.batch.raw();
    this.#sql.keys.raw();
  }

  get(key: string): string | undefined {
    return (this.#sql.read.get([key, Date.now()]) as [Buffer] | undefined)?.[0].toString();
  }

  put(key: string, record: string | undefined, life: number): void {
    this.#write((now) => this.#save(key, record, now + life));
  }

  acquire(key: string, token: string, waited: number): Granted | undefined {
    return this.#write((now) => {
      const since = now - waited;
      if (this.#sql.hold.run([key, token, now, this.#lockLife, since]).changes > 0) return { record: this.get(key) };
      this.#sql.queue.run([key, token, now, since]);
      return undefined;
    });
  }

  renew(key: string, token: string): void {
    this.#write((now) => this.#sql.renew.run([key, token, now + this.#lockLife]));
  }

  commit(key: string, token: string, record: string | undefined, life: number): boolean {
    return this.#write((now) => {
      const held = this.#unlock(key, token);
      if (held) this.#save(key, record, now + life);
      return held;
    });
  }

  release(key: string, token: string): void {
    this.#write(() => this.#unlock(key, token));
  }

  /** Deletes what has expired among the next few rows. Gives the row to go on from, until the table ends. */
  sweep(after: number): number | undefined {
    return this.#write((now) => {
      const [last] = this.#sql.batch.get([after]) as [number | null];
      if (last === null) {
        this.#sql.sweepLocks.run([now]);
        this.agenda.prune(now - NEWS_LIFE);
      } else this.#sql.sweep.run([after, last, now]);
      return last ?? undefined;
    });
  }

  keysAfter(key: string): string[] {
    return (this.#sql.keys.all([key]) as [string][]).map(([found]) => found);
  }

  notePurge(): void {
    this.#write(() => {
      // The news may name the user who was erased.
      this.agenda.prune(Number.MAX_SAFE_INTEGER);
      notePurge(this.#database);
    });
  }

  /** Empties the log, which holds earlier versions of rows. Does nothing while another process is using it. */
  emptyLog(): void {
    this.#database.exec('PRAGMA wal_checkpoint(TRUNCATE)');
  }

  /** Makes one transaction of several steps. */
  together<Result>(steps: () => Result): Result {
    this.#writing = true;
    try {
      return transaction(this.#database, steps);
    } finally {
      this.#writing = false;
    }
  }

  close(): void {
    purge(this.#database);
    try {
      // The driver keeps the file open until its statements are collected, too late for SQLite's own last checkpoint.
      this.emptyLog();
    } catch {
      // Nothing is lost: the next process to open the file reads the log.
    }
    this.#database.close();
  }

  #save(key: string, record: string | undefined, expires: number): void {
    if (record === undefined) this.#sql.remove.run([key]);
    else this.#sql.put.run([key, record, expires]);
  }

  /** Whether the token held the lock. The row stays if it names a waiter. */
  #unlock(key: string, token: string): boolean {
    return this.#sql.unlock.run([key, token]).changes > 0 || this.#sql.handOver.run([key, token]).changes > 0;
  }

  #write<Result>(work: (now: number) => Result): Result {
    return this.#writing ? work(Date.now()) : this.together(() => work(Date.now()));
  }
}
