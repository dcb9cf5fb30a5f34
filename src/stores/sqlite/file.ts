import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type Libsql from 'libsql';
import { ReparteeError } from '../../errors.js';
import { requireExternal } from '../../external.js';

export type Database = Libsql.Database;

/** "RPRT", in the file's header. */
const APPLICATION = 0x52505254;
const LAYOUT = 1;

// Locks have their own table, so that taking one does not rewrite a long record. An index on `expires` would cost
// every turn a page, so the sweep walks the table instead.
const SCHEMA = `
  CREATE TABLE sessions (key TEXT NOT NULL UNIQUE, expires INTEGER NOT NULL, record TEXT NOT NULL);
  CREATE TABLE locks (
    key TEXT PRIMARY KEY,
    holder TEXT,
    held_until INTEGER NOT NULL,
    next TEXT,
    next_since INTEGER NOT NULL DEFAULT 0,
    next_until INTEGER NOT NULL DEFAULT 0
  ) WITHOUT ROWID;
  PRAGMA application_id = ${APPLICATION};
  PRAGMA user_version = ${LAYOUT}`;

const IDENTITY = `SELECT application_id, user_version, (SELECT count(*) FROM sqlite_master)
  FROM pragma_application_id, pragma_user_version`;

/** Opens or creates the file. It never waits: while another process has the file, it throws SQLITE_BUSY. */
export function openFile(file: string): Database {
  const Driver = requireExternal('libsql', 'ERR_STORE', 'The SQLite store') as typeof Libsql;
  create(file);
  const database = new Driver(file, { timeout: 0 });
  try {
    // Applies to a new file only. The log is written in whole pages, and most sessions are short.
    database.exec('PRAGMA page_size = 2048');
    transaction(database, () => claim(database, file));
    database.exec('PRAGMA journal_mode = WAL');
    database.exec('PRAGMA synchronous = NORMAL');
    database.exec('PRAGMA secure_delete = ON');
    // A checkpoint waits for the disk, so have fewer of them.
    database.exec('PRAGMA wal_autocheckpoint = 8000');
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}

/**
 * Every write goes through here, even a single statement. libsql does not reset a prepared statement that meets
 * SQLITE_BUSY, and while one is unfinished SQLite silently puts off the commits of the others.
 */
export function transaction<Result>(database: Database, work: () => Result): Result {
  database.exec('BEGIN IMMEDIATE');
  try {
    const result = work();
    database.exec('COMMIT');
    return result;
  } catch (error) {
    if (database.inTransaction) database.exec('ROLLBACK');
    throw error;
  }
}

function create(file: string): void {
  mkdirSync(path.dirname(file), { recursive: true });
  try {
    // Sessions hold what users said, so only the owner may read them.
    writeFileSync(file, '', { flag: 'wx', mode: 0o600 });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    const found = statSync(file);
    if (!found.isFile()) throw refusal(file, 'is not a file. Give the path of a file, such as sessions.db.');
    // SQLite takes a file of one byte for an empty one.
    if (found.size === 1) throw refusal(file, FOREIGN);
  }
}

const FOREIGN = 'is not a Repartee session store, and was left as it is. Give the store a file of its own.';

function claim(database: Database, file: string): void {
  const [application, layout, tables] = database.prepare(IDENTITY).raw().get() as [number, number, number];
  if (application === 0 && layout === 0 && tables === 0) database.exec(SCHEMA);
  else if (application !== APPLICATION) throw refusal(file, FOREIGN);
  else if (layout !== LAYOUT) {
    throw refusal(file, `has layout ${layout} and this release reads layout ${LAYOUT}. Upgrade Repartee.`);
  }
}

function refusal(file: string, reason: string): ReparteeError {
  return new ReparteeError('ERR_STORE', `${file} ${reason}`);
}
