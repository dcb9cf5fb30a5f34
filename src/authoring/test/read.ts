import { Cursor } from '../../conversation/cursor.js';
import { readDocument } from '../../conversation/files/document.js';
import { parseMap } from '../../conversation/parse.js';
import { GREETING } from '../../engine/request.js';
import type { Captures, ClientArgs, Vars } from '../../engine/types.js';
import { conversationError, type Place, type Problem } from '../../errors.js';
import { compileCommand } from '../../match/commands/command.js';
import { PatternError } from '../../match/pattern.js';
import { isRecord } from '../../record.js';
import { expectationsSchema, stepSchema, testFileSchema, testSchema, type Expectations } from './schema.js';
import { readScripts, type Script } from './stubs.js';
import { typedExactly, typedRecord } from './values.js';

export interface Surroundings {
  readonly now: number | undefined;
  readonly client: ClientArgs;
  readonly scripts: readonly Script[];
}

export interface Step extends Surroundings {
  readonly place: Place;
  readonly user?: string;
  readonly trigger?: string;
  readonly captures?: Captures;
  readonly staff?: string;
  readonly handBack?: boolean;
  readonly wait?: number;
  /** `null` forgets the user, so `initState` runs again. */
  readonly reset?: Vars | null;
  readonly as?: string;
  readonly random: readonly number[];
  readonly expected: Expectations;
  /** Whether `text` was written as a list, and so tells the replies apart. */
  readonly listsReplies: boolean;
}

export interface Test extends Surroundings {
  readonly name: string;
  readonly place: Place;
  readonly steps: readonly Step[];
  readonly timers: boolean;
}

export interface TestFile extends Surroundings {
  readonly file: string;
  readonly bot: { readonly path: string; readonly place: Place } | undefined;
  readonly modules: readonly string[];
  readonly tests: readonly Test[];
  readonly warnings: readonly Problem[];
}

const KINDS = ['user', 'trigger', 'greet', 'staff', 'handBack', 'wait', 'reset'];
const EXPECTATIONS = Object.keys(expectationsSchema.entries);

const written = ({ value }: Cursor, keys: readonly string[]): string[] =>
  keys.filter((key) => isRecord(value) && Object.hasOwn(value, key));

/** Throws one error with every mistake in the file. */
export function readTestFile(file: string): TestFile {
  const problems: Problem[] = [];
  const source = readDocument(file, problems);
  if (!source) throw conversationError(problems);
  const at = new Cursor(source, problems);
  const data = parseMap(testFileSchema, at) ?? {};
  const tests = at.to('tests').items.map(readTest);
  if (tests.length === 0 && problems.length === 0) at.report('the file has no tests. Add `tests: [{ name, steps }]`.');
  const surroundings = surroundingsOf(at, data);
  if (problems.length > 0) throw conversationError(problems);
  const warnings = (source.cutShort ?? []).map(({ file, line, column, text }) => {
    const message = `the text ends at ${JSON.stringify(text)}, as " #" starts a comment. Put it in single quotes.`;
    return { file, line, column, message };
  });
  const bot = data.bot === undefined ? undefined : { path: data.bot, place: at.to('bot').place };
  return { file, bot, modules: data.module ?? [], tests, warnings, ...surroundings };
}

function surroundingsOf(at: Cursor, { now, client }: { now?: number; client?: unknown }): Surroundings {
  return { now, client: typedRecord(client), scripts: readScripts(at.to('actions')) };
}

function readTest(at: Cursor, index: number): Test {
  const before = at.problems.length;
  const data = parseMap(testSchema, at) ?? {};
  const steps = at.to('steps').items.map(readStep);
  // After another mistake, the expectation may be the key that was misspelt.
  if (at.problems.length === before && steps.every(({ expected }) => Object.keys(expected).length === 0)) {
    at.report('this test expects nothing, so it cannot fail. Give a step `text`, `response` or another expectation.');
  }
  return {
    name: data.name ?? `test ${index + 1}`,
    place: at.place,
    steps,
    timers: data.timers ?? true,
    ...surroundingsOf(at, data),
  };
}

function readStep(at: Cursor): Step {
  const before = at.problems.length;
  const data = parseMap(stepSchema, at) ?? {};
  if (at.problems.length === before) checkStep(at);
  data.matches?.forEach((source, index) => checkRegex(source, at.to('matches', index)));
  const { user, trigger, captures, greet, staff, handBack, wait, reset, as, random = [] } = data;
  return {
    place: at.place,
    user,
    trigger: greet ? GREETING : trigger,
    captures: typedExactly(captures) as Step['captures'],
    staff,
    handBack,
    wait,
    reset: typedExactly(reset) as Step['reset'],
    as,
    random,
    expected: Object.fromEntries(Object.entries(data).filter(([key]) => EXPECTATIONS.includes(key))),
    listsReplies: typeof at.to('text').value !== 'string',
    ...surroundingsOf(at, data),
  };
}

function checkStep(at: Cursor): undefined {
  const [kind = written(at, ['now'])[0], second] = written(at, KINDS);
  const refuse = (key: string | undefined, why: string): undefined =>
    key === undefined ? undefined : at.report(`"${key}" ${why}`, at.to(key).keyPlace);
  if (!kind)
    return at.report(
      'a step needs user, trigger, greet, staff, handBack, wait or reset. An expectation goes in its step, with no dash.',
    );
  if (second) return refuse(second, `cannot share a step with "${kind}". Start a new step with a dash.`);
  if (kind !== 'trigger' && written(at, ['captures']).length > 0) return refuse('captures', 'needs a trigger step.');
  if (kind === 'reset') {
    const [idle] = written(at, [...EXPECTATIONS, 'random', 'actions', 'client']);
    return refuse(idle, `needs a turn, and "${kind}" makes none. Move it to a user or trigger step.`);
  }
  const [first, ...rest] = written(at, EXPECTATIONS);
  if (rest.includes('error') && at.to('via').value !== 'error') {
    return refuse(first, 'cannot be checked in a turn that fails. Remove it, or add "via: error" if onError answers.');
  }
  const empty = written(at, ['contains', 'lacks', 'matches', 'vars']).find((key) => at.to(key).entries.length === 0);
  return refuse(empty, 'is empty, so it checks nothing. Fill it in, or remove it.');
}

function checkRegex(source: string, at: Cursor): void {
  try {
    compileCommand(source);
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    at.report(error.message);
  }
}
