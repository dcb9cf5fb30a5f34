import type { Due } from '../../engine/session/store.js';
import type { Database } from './file.js';

/** A listener that falls further behind is told that it missed something. */
const MOST_NEWS = 10_000;

// The version is in the names and not in the file's layout, so a release that knows no agenda can share the file.
// AUTOINCREMENT never gives an id twice, so a gap shows that news was deleted unread.
const SCHEMA = `
  CREATE TABLE agenda_1 (list TEXT NOT NULL, key TEXT NOT NULL, at REAL NOT NULL, PRIMARY KEY (list, key)) WITHOUT ROWID;
  CREATE INDEX agenda_1_at ON agenda_1 (list, at);
  CREATE TABLE news_1 (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    at INTEGER NOT NULL,
    channel TEXT NOT NULL,
    message TEXT NOT NULL
  )`;

const PUT = 'INSERT INTO agenda_1 (list, key, at) VALUES (?1, ?2, ?3) ON CONFLICT (list, key) DO UPDATE SET at = ?3';

const STATEMENTS = {
  exists: "SELECT 1 FROM sqlite_master WHERE name = 'agenda_1'",
  add: `${PUT} WHERE at > ?3`,
  move: `${PUT} WHERE at <> ?3`,
  remove: 'DELETE FROM agenda_1 WHERE list = ?1 AND key = ?2',
  first: 'SELECT key, at FROM agenda_1 WHERE list = ?1 ORDER BY at, key LIMIT ?2',
  publish: 'INSERT INTO news_1 (at, channel, message) VALUES (?1, ?2, ?3)',
  trim: `DELETE FROM news_1 WHERE id <= last_insert_rowid() - ${MOST_NEWS}`,
  prune: 'DELETE FROM news_1 WHERE at <= ?1',
  latest: "SELECT seq FROM sqlite_sequence WHERE name = 'news_1'",
  news: 'SELECT channel, message FROM news_1 WHERE id > ?1 AND id <= ?2 ORDER BY id',
};

export interface News {
  readonly channel: string;
  readonly message: string;
}

/** The lists and the news. The first entry creates their tables. Writes must be inside a transaction. */
export class AgendaTables {
  readonly #database: Database;
  readonly #prepared = new Map<string, ReturnType<Database['prepare']>>();

  constructor(database: Database) {
    this.#database = database;
  }

  add(list: string, key: string, at: number): void {
    this.#create();
    this.#sql('add').run([list, key, at]);
  }

  move(list: string, key: string, at: number | undefined): void {
    if (at !== undefined) {
      this.#create();
      this.#sql('move').run([list, key, at]);
    } else if (this.#exist()) this.#sql('remove').run([list, key]);
  }

  first(list: string, most: number): Due[] {
    return this.#exist() ? (this.#sql('first').all([list, most]) as Due[]) : [];
  }

  publish(channel: string, message: string): void {
    this.#create();
    this.#sql('publish').run([Date.now(), channel, message]);
    this.#sql('trim').run([]);
  }

  /** Deletes the news up to that time. */
  prune(until: number): void {
    if (this.#exist()) this.#sql('prune').run([until]);
  }

  /** The id of the latest news, and what is left of the news after `seen`. */
  newsAfter(seen: number | undefined): { latest: number; news: News[] } {
    const latest = this.#exist() ? ((this.#sql('latest').get([]) as { seq: number } | undefined)?.seq ?? 0) : 0;
    return { latest, news: latest > (seen ?? latest) ? (this.#sql('news').all([seen, latest]) as News[]) : [] };
  }

  /** Asked each time: another process may create them, and a rollback may undo them. */
  #exist(): boolean {
    return this.#sql('exists').get([]) !== undefined;
  }

  #create(): void {
    if (!this.#exist()) this.#database.exec(SCHEMA);
  }

  #sql(name: keyof typeof STATEMENTS): ReturnType<Database['prepare']> {
    let statement = this.#prepared.get(name);
    if (!statement) this.#prepared.set(name, (statement = this.#database.prepare(STATEMENTS[name])));
    return statement;
  }
}
