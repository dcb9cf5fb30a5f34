import type { ConnectionOptions } from 'node:tls';
import type { Cluster, Redis, RedisOptions } from 'ioredis';
import { ReparteeError } from '../../errors.js';
import { isRecord } from '../../record.js';
import { clusterClient, sentinelClient, serverClient } from './clients.js';
import { loadDriver } from './driver.js';
import { parseUrl } from './url.js';

/** Where the sessions are. */
export interface Target {
  /** For messages. Holds no password. */
  readonly name: string;
  readonly isCluster: boolean;
  readonly keyPrefix: string;
  readonly database: number;
  /** A new client, not yet connected. `attempt` counts those made before it. */
  client(attempt: number): Redis | Cluster;
}

type Tls = ConnectionOptions | undefined;

/** Reads a URL, an ioredis client or ioredis options. `tls` is laid over their own. */
export function targetOf(given: unknown, tls: Tls): Target {
  if (typeof given === 'string') return fromUrl(given, tls);
  if (isRecord(given) && typeof given.defineCommand === 'function') {
    const client = given as unknown as Redis | Cluster;
    return client.isCluster ? fromCluster(client as Cluster, tls) : fromOptions((client as Redis).options, tls);
  }
  // Without one of these the driver would go to this machine's Redis, whatever else the object says.
  if (isRecord(given) && (given.host ?? given.port ?? given.path ?? given.sentinels)) {
    return fromOptions(resolved(given), tls);
  }
  throw new ReparteeError(
    'ERR_ARGUMENT',
    'A Redis store takes a URL such as redis://127.0.0.1:6379, an ioredis client, ' +
      'or ioredis options with `host`, `port`, `path` or `sentinels`.',
  );
}

function fromUrl(text: string, own: Tls): Target {
  const { name, kind, addresses, primary, plain, ...url } = parseUrl(text);
  const options = withTls(resolved(plain), url.tls);
  if (kind === '+cluster') {
    const cluster = new (loadDriver().Cluster)(addresses, { lazyConnect: true, redisOptions: options });
    return { ...fromCluster(cluster, own), name };
  }
  if (kind === '') return { ...fromOptions(options, own), name };
  const { tls } = withTls(options, own);
  const secure = isRecord(tls) && { enableTLSForSentinelMode: true, sentinelTLS: tls as ConnectionOptions };
  return { ...fromOptions({ ...options, ...secure, sentinels: addresses, name: primary }, own), name };
}

function fromOptions(given: RedisOptions, tls: Tls): Target {
  const options = withTls(given, tls);
  const { sentinels, name, path, host, port, keyPrefix = '', db: database = 0 } = options;
  const place = { isCluster: false, keyPrefix, database };
  if (!sentinels) return { ...place, name: path ?? `${host}:${port}`, client: () => serverClient(options) };
  if (tls) Object.assign(options, { enableTLSForSentinelMode: true, sentinelTLS: { ...options.sentinelTLS, ...tls } });
  return { ...place, name: `the primary "${name}"`, client: (attempt) => sentinelClient(options, attempt) };
}

function fromCluster(model: Cluster, tls: Tls): Target {
  const options = withTls(model.options.redisOptions ?? {}, tls);
  const keyPrefix = model.options.keyPrefix ?? options.keyPrefix ?? '';
  return { name: 'the cluster', isCluster: true, keyPrefix, database: 0, client: () => clusterClient(model, options) };
}

/** The options as the driver understands them, defaults included. */
function resolved(given: string | RedisOptions): RedisOptions {
  const { default: Client } = loadDriver();
  if (typeof given === 'string') return new Client(given, { lazyConnect: true }).options;
  if (given.sentinels && !(given.sentinels.length > 0 && given.name)) {
    throw new ReparteeError('ERR_ARGUMENT', "Sentinel needs at least one of `sentinels`, and the primary's `name`.");
  }
  return new Client({ ...given, lazyConnect: true } as object).options;
}

function withTls(options: RedisOptions, tls: Tls): RedisOptions {
  // The driver's own `tls` may be just `true`.
  return tls ? { ...options, tls: { ...(isRecord(options.tls) && options.tls), ...tls } } : { ...options };
}
