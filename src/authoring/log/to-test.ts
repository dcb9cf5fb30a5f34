import { basename, relative, sep } from 'node:path';
import { existsSync } from 'node:fs';
import { MAX_YAML_BYTES } from '../../conversation/files/limits.js';
import { DEFAULT_SESSION, GREETING } from '../../engine/request.js';
import { ReparteeError } from '../../errors.js';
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

/** A file takes no new conversation past this size, which leaves room for the chains that are open in it. */
const FULL = MAX_YAML_BYTES / 2;
const HEADER_BYTES = 65_536;

interface Part {
  readonly steps: object[];
  bytes: number;
  /** False once a turn sets a timer or hands off. Timers' turns are steps of their own, at the times they really ran. */
  timers?: false;
}

/** The log as conversation tests, a file each, in which each action is stubbed with what it did. */
export async function toTests(
  entries: AsyncIterable<Entry>,
  { bot, modules, log, folder }: Paths,
  notice: (message: string) => void,
): Promise<string[]> {
  const continues = createContinuity();
  const seen = new Set<string>();
  /** Where each user's last turn went. A test cannot put a user in mid-chain, so a chain stays in one file. */
  const homes = new Map<string, Part>();
  const handedOff = new Set<string>();
  let latest: Part = { steps: [], bytes: 0 };
  const parts = [latest];
  let leftOut = 0;
  for await (const entry of entries) {
    const { session, before } = entry;
    const as = session === DEFAULT_SESSION ? undefined : session.replace(/^user:/, '');
    if (latest.bytes > FULL) parts.push((latest = { steps: [], bytes: 0 }));
    const home = continues(entry) ? homes.get(session) : undefined;
    if (entry.secret) continue;
    const part = before.stack.length > 0 || before.question || before.handOff ? home : latest;
    const steps = [...(part === home && handedOff.has(session) ? staffSteps(entry, as) : []), stepOf(entry, as)];
    if (part !== home && (seen.has(session) || ifAny(before.vars) || modules.length > 0))
      steps.unshift({ reset: before.vars, as, now: entry.at });
    const bytes = Buffer.byteLength(writeYaml({ tests: [{ steps }] }));
    if (!part || part.bytes + bytes > MAX_YAML_BYTES - HEADER_BYTES) {
      homes.delete(session);
      leftOut++;
      continue;
    }
    seen.add(session);
    homes.set(session, part);
    if (entry.error ? before.handOff : entry.turn?.handedOff) handedOff.add(session);
    else handedOff.delete(session);
    if (entry.turn?.later ?? entry.turn?.handedOff) part.timers = false;
    part.steps.push(...steps);
    part.bytes += bytes;
  }
  if (leftOut > 0) notice(`${log}: turns left out, as they start in mid-chain or do not fit in a file: ${leftOut}.`);
  if (seen.size === 0) throw new ReparteeError('ERR_LOG', `${log} has no turn that a test can start from.`);
  const from = (path: string): string =>
    existsSync(path) ? `./${relative(folder, path).replaceAll(sep, '/')}`.replace(/^\.\/\.\./, '..') : path;
  return parts
    .filter(({ steps }) => steps.length > 0)
    .map(({ steps, timers }) =>
      writeYaml({ bot: from(bot), module: ifAny(modules.map(from)), tests: [{ name: basename(log), timers, steps }] }),
    );
}

/** What must have happened since a turn that left the user handed off. It made no turn, so it is not in the log. */
function staffSteps({ before: { handOff }, at, client }: Entry, as: string | undefined): object[] {
  if (handOff?.waiting) return [];
  const isOver = !handOff || handOff.until <= Date.parse(at);
  return [{ ...(isOver ? { handBack: true } : { staff: '(an answer)' }), as, client: fieldsOf(client), now: at }];
}

const fieldsOf = (client: Entry['client']): object | undefined =>
  ifAny(Object.fromEntries(Object.entries(client).filter(([name]) => name !== 'userId' && name !== 'messageId')));

function stepOf(
  { message, trigger, captures, client, at, draws, actions = [], turn, error }: Entry,
  as: string | undefined,
): object {
  const stubs = new Map<string, Omit<ActionRecord, 'name' | 'owner'>[]>();
  for (const { name, set, unset, say, push, schedule, returns, throws } of actions) {
    stubs.set(name, [...(stubs.get(name) ?? []), { set, unset, say, push, schedule, returns, throws }]);
  }
  const texts = turn?.replies.map(({ text }) => text);
  return {
    ...(trigger === undefined ? { user: message } : trigger === GREETING ? { greet: true } : { trigger }),
    captures: captures && ifAny(captures),
    as,
    client: fieldsOf(client),
    now: at,
    random: draws,
    actions: stubs.size > 0 ? stubs : undefined,
    response: turn?.response || undefined,
    via: turn?.via === 'error' ? turn.via : undefined,
    text: texts?.length === 1 ? texts[0] : texts,
    markdown: ifAny(turn?.replies.flatMap(({ markdown }) => markdown ?? []) ?? []),
    image: ifAny(turn?.replies.flatMap(({ image }) => image ?? []) ?? []),
    buttons: ifAny(turn?.replies.flatMap(({ buttons = [] }) => buttons) ?? []),
    pushed: turn?.pushed?.map(({ text }) => text),
    later: turn?.later?.map(({ run }) => run),
    handedOff: turn?.handedOff,
    // An action that timed out, or was missing, throws when it is stubbed.
    error: error && (actions.some(({ throws }) => throws !== undefined) ? 'ERR_HANDLER_FAILED' : error.code),
  };
}
