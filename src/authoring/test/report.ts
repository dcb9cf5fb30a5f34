import { titleOf } from '../../engine/reply/buttons.js';
import { formatPlace } from '../../errors.js';
import { describeTrigger } from '../explain.js';
import type { Difference } from './compare.js';
import type { BotCoverage, FileResult } from './run.js';
import type { Failure, Played } from './stage.js';

const STEPS_SHOWN = 20;
/** Past this column a line may wrap, and a mark under it would point at nothing. */
const WIDEST_MARK = 60;
const UNITS = Object.entries({ d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000 });
const PARTIAL = new Set(['contains', 'lacks', 'matches']);

const indent = (lines: readonly string[]): string[] =>
  lines.flatMap((line) => line.split('\n')).map((line) => line && `  ${line}`);

function describeWait(wait: number): string {
  const [unit, size] = UNITS.find(([, length]) => wait % length === 0) ?? ['ms', 1];
  return `${wait / size}${unit}`;
}

function describeEvent({ trigger, staff, handBack, wait, now, reset }: Played): string {
  if (trigger !== undefined) return describeTrigger(trigger);
  if (staff !== undefined) return 'staff';
  if (handBack) return 'hand back';
  if (reset !== undefined) return 'reset';
  return wait === undefined ? `now ${new Date(now ?? 0).toISOString()}` : `wait ${describeWait(wait)}`;
}

function describePlayed(played: Played): string[] {
  const { user, as, replies = [], pushed = [], error } = played;
  return [
    `${as ?? ''}> ${user ?? `(${describeEvent(played)})`}`,
    ...replies.flatMap(({ text, buttons }) =>
      buttons ? [text, buttons.map((button) => `[${titleOf(button)}]`).join(' ')] : text,
    ),
    ...pushed.map(({ text }) => `pushed: ${text}`),
    ...(error ? [`error: ${error.message}`] : []),
  ];
}

function describeDifference({ key, expected, actual }: Difference): string[] {
  const show = (value: unknown): string => (value === null ? 'none' : JSON.stringify(value));
  const [wanted, got] = [key === 'matches' ? String(expected) : show(expected), show(actual)];
  const lines = [`expected ${wanted}`, `actual   ${got}`];
  const comparable = !PARTIAL.has(key) && expected !== null && actual !== null;
  return [`${key}:`, ...indent(comparable ? [...lines, ...markDifference(wanted, got)] : lines)];
}

/** Points at the first character that differs. */
function markDifference(wanted: string, got: string): string[] {
  const [a, b] = [[...wanted], [...got]];
  const at = b.findIndex((character, index) => character !== a[index]);
  if (at <= 1) return [];
  if (at <= WIDEST_MARK) return [`${' '.repeat('expected '.length + at)}^`];
  const near = (characters: string[]): string => `…${characters.slice(at - 10, at + 20).join('')}`;
  return [`first at ${near(a)}`, `against  ${near(b)}`];
}

export function describeFailure({ conversation, differences, why }: Failure): string[] {
  const hidden = conversation.length - STEPS_SHOWN;
  return [
    ...(hidden > 0 ? [`(${hidden} more before this)`] : []),
    ...conversation.slice(-STEPS_SHOWN).flatMap(describePlayed),
    '',
    ...differences.flatMap(describeDifference),
    ...(why.length > 0 ? ['why:', ...indent(why)] : []),
  ];
}

/** The line for a file in which all went well. */
export function describePass({ file, tests, error }: FileResult): string | undefined {
  return error || tests.some(({ failure }) => failure) ? undefined : `ok ${file} (${tests.length})`;
}

export function describeFailures({ file, tests, error }: FileResult): string[] {
  const failures = tests.flatMap(({ name, failure }) =>
    failure
      ? [
          `FAIL ${formatPlace({ ...failure.place, column: undefined })} ${name}`,
          ...indent(describeFailure(failure)),
          '',
        ]
      : [],
  );
  return error ? [...failures, `ERROR ${file}`, ...indent([error.message]), ''] : failures;
}

export function describeCoverage({ bot, responses, slots, transitions }: BotCoverage, listGaps: boolean): string[] {
  const kinds = Object.entries({ response: responses, slot: slots, transition: transitions });
  const counts = kinds
    .filter(([kind, { total }]) => total > 0 || kind === 'response')
    .map(([kind, { total, missed }]) => `${total - missed.length}/${total} ${kind}s`);
  const gaps = kinds.flatMap(([kind, { missed }]) =>
    missed.map(({ name, file, line }) => `${formatPlace({ file, line })} no test reached the ${kind} ${name}`),
  );
  const summary = `Coverage of ${bot}: ${counts.join(', ')}`;
  return listGaps || gaps.length === 0 ? [summary, ...indent(gaps)] : [`${summary} (--coverage lists the rest)`];
}

export interface Totals {
  readonly passed: number;
  readonly failed: number;
  /** Files that could not run. */
  readonly errors: number;
}

export function totalsOf(files: readonly FileResult[]): Totals {
  const tests = files.flatMap((file) => file.tests);
  const failed = tests.filter(({ failure }) => failure).length;
  return { passed: tests.length - failed, failed, errors: files.filter(({ error }) => error).length };
}

export function describeTotals({ passed, failed, errors }: Totals): string {
  const broken = errors > 0 ? `, ${errors} ${errors === 1 ? 'file' : 'files'} could not run` : '';
  return `${passed} passed, ${failed} failed${broken}.`;
}
