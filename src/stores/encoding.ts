// Drivers cut text at NUL and turn every lone surrogate into U+FFFD. JSON escapes both.

/** Different pairs give different names. */
export function encodeKey(namespace: string, key: string): string {
  return JSON.stringify(namespace) + ':' + JSON.stringify(key);
}

const NEEDS_QUOTING = /^"|^$|[\0\p{Cs}]/u;

/** An ordinary session is stored as it is, so that the database's own tools can read it. */
export function encodeRecord(record: string): string {
  return NEEDS_QUOTING.test(record) ? JSON.stringify(record) : record;
}

export function decodeRecord(stored: string | undefined): string | undefined {
  if (!stored?.startsWith('"')) return stored;
  try {
    return JSON.parse(stored) as string;
  } catch {
    // The engine reports a damaged record, and `reset` must still be able to lock it.
    return stored;
  }
}
