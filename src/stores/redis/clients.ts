import { isIP } from 'node:net';
import type { ConnectionOptions } from 'node:tls';
import type { Cluster, Redis, RedisOptions } from 'ioredis';
import { loadDriver } from './driver.js';

// Each client lives for one connection, queues nothing and sends nothing twice. Its sockets are unreferenced, so that
// an idle store lets the process end.

const NEVER = (): null => null;

const asItIs = (host: string, found: (error: null, address: string) => void): void => found(null, host);

const ONE_CONNECTION = {
  lazyConnect: true,
  retryStrategy: NEVER,
  reconnectOnError: null,
  enableOfflineQueue: false,
  autoResendUnfulfilledCommands: false,
  enableAutoPipelining: false,
  stringNumbers: false,
  disconnectTimeout: 0,
};

export function serverClient(options: RedisOptions): Redis {
  return open({ ...options, ...(options.tls && { tls: named(options.tls, options.host) }) });
}

export function sentinelClient(options: RedisOptions, attempt: number): Redis {
  const all = options.sentinels ?? [];
  const first = attempt % all.length;
  const hosts = new Set(all.map(({ host }) => host));
  const client = open({
    sentinelCommandTimeout: 1000,
    ...options,
    // The driver has one set of TLS options for all sentinels.
    ...(options.sentinelTLS && hosts.size === 1 && { sentinelTLS: named(options.sentinelTLS, all[0]?.host) }),
    // Each attempt starts with another, or one that hangs would use up every attempt's time.
    sentinels: [...all.slice(first), ...all.slice(0, first)],
    role: 'master',
    sentinelRetryStrategy: NEVER,
    sentinelReconnectStrategy: NEVER,
    // After a planned failover the old primary goes on taking writes for seconds, and they are lost.
    failoverDetector: true,
  });
  return client.on('failoverSubscribed', () => {
    const { connector } = client as unknown as Watching;
    for (const sentinel of connector?.failoverDetector?.sentinels ?? []) sentinel.client?.stream?.unref();
  });
}

/** The driver has no public way to its connections to the sentinels. */
interface Watching {
  readonly connector?: { failoverDetector?: { sentinels?: { client?: Partial<Redis> }[] } };
}

/** Goes to the nodes that `model` was given. */
export function clusterClient(model: Cluster, options: RedisOptions): Cluster {
  const cluster = model.duplicate([], {
    lazyConnect: true,
    clusterRetryStrategy: NEVER,
    retryDelayOnFailover: 0,
    retryDelayOnClusterDown: 0,
    // Nodes connect on first use, and without the queue a second command would fail meanwhile.
    enableOfflineQueue: true,
    // The first command says what is wrong with the cluster, and this check would not.
    enableReadyCheck: false,
    enableAutoPipelining: false,
    scaleReads: 'master',
    redisOptions: { ...options, ...ONE_CONNECTION },
    // The driver would swap names for addresses, which certificates do not hold.
    ...(options.tls && { dnsLookup: asItIs }),
  });
  let seed: string | undefined;
  return cluster.on('+node', (node: Redis) => {
    const { host = '' } = node.options;
    // A node that the cluster knows only by address must hold a certificate for the name that we were given.
    if (options.tls) node.options.tls = named(options.tls, isIP(host) ? seed : host);
    seed ??= host;
    // The driver asks for the slots on a copy of the node, and keeps to itself why that copy could not connect.
    const copy: (override?: object) => Redis = node.duplicate.bind(node);
    const duplicate = (override?: object) => copy(override).on('error', (error) => cluster.emit('node error', error));
    Object.assign(node, { duplicate });
    unreference(node);
  });
}

function open(options: RedisOptions): Redis {
  return unreference(new (loadDriver().default)({ ...options, ...ONE_CONNECTION } as object));
}

function unreference(client: Redis): Redis {
  return client.on('connect', () => client.stream.unref());
}

/** Node sends no SNI unless it is given a name, and an address may not be one. */
function named(tls: RedisOptions['tls'], host: string | undefined): ConnectionOptions {
  // The driver's `tls` may also be `true`, or the name of one of its profiles.
  const given = typeof tls === 'string' ? { profile: tls } : tls;
  return { ...(host && !isIP(host) && { servername: host }), ...given };
}
