import type { Connection } from './connection.js';

const RECORDS = 'repartee:session:';

/** The keys of the records that start with `prefix`, on a single server. */
export async function* scanKeys(connection: Connection, prefix: string): AsyncGenerator<string> {
  const pattern = `${RECORDS}${prefix.replace(/[\\*?[\]]/g, '\\$&')}*`;
  let cursor = '0';
  do {
    const [next, keys] = await connection.run((redis) => redis.scan(cursor, 'MATCH', pattern, 'COUNT', 500));
    yield* keys.map((key) => key.slice(RECORDS.length));
    cursor = next;
  } while (cursor !== '0');
}
