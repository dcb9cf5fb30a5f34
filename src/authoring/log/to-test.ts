import { basename, relative, sep } from 'node:path';
import { existsSync } from 'node:fs';
import { DEFAULT_SESSION } from '../../engine/request.js';
import { writeYaml } from '../yaml-text.js';
import { createContinuity, type ActionRecord, type Entry } from './entry.js';

interface Paths {
  readonly bot: string;
  readonly modules: readonly string[];
  readonly log: string;
  /** Where the test will be kept. */
  readonly folder: string;
}

const ifAny = <Value extends object>(value: Value): Value | undefined =>
  Object.keys(value).length > 0 ? value : undefined;

/** The log as one conversation test, in which each action is stubbed with what it did. */
export async function toTest(entries: AsyncIterable<Entry>, { bot, modules, log, folder }: Paths): Promise<string> {
  const continues = createContinuity();
  const seen = new Set<string>();
  /** Users met in mid-chain, where a test cannot put them. */
  const adrift = new Set<string>();
  const steps: object[] = [];
  for await (const entry of entries) {
    const { session, before } = entry;
    const as = session === DEFAULT_SESSION ? undefined : session.replace(/^user:/, '');
    if (!continues(entry) || adrift.has(session)) {
      adrift.add(session);
      if (before.stack.length > 0 || before.question) continue;
      adrift.delete(session);
      if (seen.has(session) || ifAny(before.vars) || modules.length > 0)
        steps.push({ reset: before.vars, as, now: entry.at });
    }
    seen.add(session);
    steps.push(stepOf(entry, as));
  }
  const from = (path: string): string =>
    existsSync(path) ? `./${relative(folder, path).replaceAll(sep, '/')}`.replace(/^\.\/\.\./, '..') : path;
  return writeYaml({ bot: from(bot), module: ifAny(modules.map(from)), tests: [{ name: basename(log), steps }] });
}

function stepOf(
  { message, trigger, client, at, draws, actions = [], turn, error }: Entry,
  as: string | undefined,
): object {
  const stubs = new Map<string, Omit<ActionRecord, 'name' | 'owner'>[]>();
  for (const { name, set, unset, say, returns, throws } of actions) {
    stubs.set(name, [...(stubs.get(name) ?? []), { set, unset, say, returns, throws }]);
  }
  const fields = Object.entries(client).filter(([name]) => name !== 'userId' && name !== 'messageId');
  const texts = turn?.replies.map(({ text }) => text);
  return {
    ...(trigger === undefined ? { user: message } : { trigger }),
    as,
    client: ifAny(Object.fromEntries(fields)),
    now: at,
    random: draws,
    actions: stubs.size > 0 ? stubs : undefined,
    response: turn?.response,
    text: texts?.length === 1 ? texts[0] : texts,
    buttons: ifAny(turn?.replies.flatMap(({ buttons = [] }) => buttons) ?? []),
    // An action that timed out, or was missing, throws when it is stubbed.
    error: error && (actions.some(({ throws }) => throws !== undefined) ? 'ERR_HANDLER_FAILED' : error.code),
  };
}
