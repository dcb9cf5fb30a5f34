import { transaction, type Database } from './file.js';

const BUSY_WAIT = 5000;

/** Notes in the file that it must be rebuilt, so that a crash before the next clean stop does not lose the debt. */
export function notePurge(database: Database): void {
  database.exec(`CREATE TABLE IF NOT EXISTS purges (id INTEGER PRIMARY KEY, count INTEGER NOT NULL);
    INSERT INTO purges VALUES (1, 1) ON CONFLICT (id) DO UPDATE SET count = count + 1`);
}

/** Rebuilds the file if that is due. `secure_delete` misses rows that moved between pages, or were deleted without it. */
export function purge(database: Database): void {
  const numberOf = (sql: string): number => (database.prepare(sql).raw().all() as [number][])[0]?.[0] ?? 0;
  try {
    const due = numberOf("SELECT 1 FROM sqlite_master WHERE name = 'purges'") && numberOf('SELECT count FROM purges');
    if (due === 0) return;
    database.exec(`PRAGMA busy_timeout = ${BUSY_WAIT}`);
    database.exec('VACUUM');
    // Another process may have erased someone since.
    transaction(database, () => database.exec(`DELETE FROM purges WHERE count = ${due}`));
  } catch {
    // It stays due, for the next process that closes the file.
  }
}
