import { Argument, InvalidArgumentError, Option } from 'commander';
import { isRecord } from '../record.js';

export interface ModuleOptions {
  readonly module?: readonly string[];
}

export interface LogOptions {
  readonly log?: string;
  readonly id?: string;
}

export interface StoreFlags {
  readonly store?: string;
  readonly namespace?: string;
}

export interface ClientOptions {
  readonly user?: string;
  readonly client?: Readonly<Record<string, unknown>>;
}

/** Parses an option that may be repeated. */
export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function fileArgument(): Argument {
  return new Argument('<file>', 'a conversation file, or a folder of them');
}

export function moduleOption(): Option {
  return new Option(
    '-m, --module <file>',
    'JavaScript or TypeScript that exports actions and plugins (repeatable)',
  ).argParser(collect);
}

export function whole(least: number, most = 2 ** 31 - 1): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

export function portOption(): Option {
  return new Option('--port <number>', 'the port; 0 takes a free one').argParser(whole(0, 65_535)).default(3000);
}

export function storeOption(): Option {
  return new Option('--store <store>', 'memory, sqlite:<path> or redis://… (default: SQLite in .repartee/)');
}

export function namespaceOption(): Option {
  return new Option('--namespace <name>', "keeps this bot's sessions apart in the store (default: the bot's name)");
}

export function logOption(): Option {
  return new Option('--log <file>', 'append each turn to this file, for `repartee replay`');
}

export function idOption(): Option {
  return new Option('--id <name>', 'the same as --log <name>-messages.log').conflicts('log');
}

export function userOption(): Option {
  return new Option('--user <id>', 'the user whose session this is');
}

export function clientOption(): Option {
  return new Option('--client <json>', 'what templates and actions see as "client"').argParser(parseClient);
}

/** The second argument of `listen`, from `--client` and `--user`. */
export function clientOf({ client, user }: ClientOptions): Record<string, unknown> {
  return user === undefined ? { ...client } : { ...client, userId: user };
}

function parseClient(json: string): object {
  const misuse = new InvalidArgumentError(`Give a JSON object, such as '{"name":"Ada"}'.`);
  let client: unknown;
  try {
    client = JSON.parse(json);
  } catch {
    throw misuse;
  }
  if (!isRecord(client)) throw misuse;
  return client;
}
