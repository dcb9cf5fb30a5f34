import { readFileSync } from 'node:fs';
import type { ConnectionOptions } from 'node:tls';
import { ReparteeError, reasonOf } from '../../errors.js';

export interface Address {
  readonly host: string;
  readonly port: number;
}

export interface RedisUrl {
  /** Without the user, the password and the query. */
  readonly name: string;
  readonly kind: keyof typeof KINDS;
  readonly addresses: Address[];
  /** The name by which the sentinels know the primary. */
  readonly primary: string;
  /** The first host as a URL that the driver reads, with the user, the password, the database and the query. */
  readonly plain: string;
  readonly tls: ConnectionOptions | undefined;
}

const KINDS = {
  '': { port: 6379, path: /^\/?(?<database>\d*)$/, form: 'host[:port][/database number]' },
  '+cluster': { port: 6379, path: /^\/?0?$/, form: 'host[:port][,host[:port]…]' },
  '+sentinel': {
    port: 26_379,
    path: /^\/(?<primary>[\w.-]+)(?:\/(?<database>\d*))?$/,
    form: 'host[:port][,host[:port]…]/<name of the primary>[/database number]',
  },
};

const PARTS = /^(rediss?)(\+cluster|\+sentinel)?:\/\/([^/?#]*@)?([^/?#]*)(.*)$/s;
const PEM_FILES = ['ca', 'cert', 'key'] as const;

export function parseUrl(url: string): RedisUrl {
  const [, scheme = '', suffix = '', login = '', list = '', rest = ''] = PARTS.exec(url) ?? [];
  const kind = suffix as RedisUrl['kind'];
  const { port, path, form } = KINDS[kind];
  const hosts = (kind ? list.split(',') : [list]).map((host) => urlOf(`${scheme}://${login}${host}${rest}`));
  const [first] = hosts;
  const found = first && path.exec(first.pathname);
  // An `@` after the host means that an unescaped password was cut short, and its start taken for the port.
  if (!found || rest.includes('@') || !hosts.every((host) => host !== undefined)) {
    throw new ReparteeError(
      'ERR_ARGUMENT',
      `A Redis URL is redis${kind}://[user:password@]${form}, or rediss${kind}://… for TLS. ` +
        'Percent-encode any punctuation in the password.',
    );
  }
  const { primary = '', database = '' } = found.groups ?? {};
  return {
    name: `${scheme}${kind}://${list}${first.pathname}`,
    kind,
    addresses: hosts.map((url) => ({ host: url.hostname.replace(/^\[|\]$/g, ''), port: Number(url.port || port) })),
    primary,
    plain: `${scheme}://${login}${first.host}/${database}${first.search}`,
    tls: tlsOf(first),
  };
}

function urlOf(text: string): URL | undefined {
  try {
    const url = new URL(text);
    // Throws on a stray `%`, as the driver would later.
    decodeURIComponent(`${url.username}:${url.password}`);
    return url.host && !url.host.includes(',') ? url : undefined;
  } catch {
    // That error would quote the URL.
    return undefined;
  }
}

function tlsOf({ protocol, searchParams }: URL): ConnectionOptions | undefined {
  const tls: ConnectionOptions = {};
  for (const name of [...PEM_FILES, 'servername'] as const) {
    const value = searchParams.get(name);
    if (value === null) continue;
    if (protocol !== 'rediss:') {
      throw new ReparteeError('ERR_ARGUMENT', `"${name}" in a Redis URL is for TLS. Start the URL with rediss.`);
    }
    tls[name] = name === 'servername' ? value : readPem(name, value);
  }
  return protocol === 'rediss:' ? tls : undefined;
}

function readPem(name: string, file: string): string {
  try {
    const text = readFileSync(file, 'utf8');
    // Node passes over a CA that it cannot parse, and then only says that the server is not trusted.
    if (!text.includes('-----BEGIN ')) throw new Error(`${file} has no "-----BEGIN" line`);
    return text;
  } catch (cause) {
    throw new ReparteeError('ERR_ARGUMENT', `"${name}" in the Redis URL must be a PEM file: ${reasonOf(cause)}.`);
  }
}
