import { isDeepStrictEqual } from 'node:util';
import { titleOf } from '../../engine/reply/buttons.js';
import type { Reply, Turn, Vars } from '../../engine/types.js';
import type { ReparteeError } from '../../errors.js';
import { compileCommand } from '../../match/commands/command.js';
import { Message } from '../../match/message.js';
import type { Step } from './read.js';
import { looselyEqual, own, typedExactly } from './values.js';

/** An expectation that a turn did not meet. */
export interface Difference {
  /** As in the test file, or `vars.name`. */
  readonly key: string;
  readonly expected: unknown;
  readonly actual: unknown;
}

/** What a step came to. Where no turn ran, only the session is known. */
export interface Result extends Partial<Turn> {
  readonly replies: Reply[];
  readonly pushed: readonly Reply[];
  readonly error?: ReparteeError;
}

const unless = (holds: boolean, key: string, expected: unknown, actual: unknown): Difference[] =>
  holds ? [] : [{ key, expected, actual: actual ?? null }];

const exact = (key: string, expected: unknown, actual: unknown): Difference[] =>
  unless(expected === undefined || isDeepStrictEqual(expected, actual), key, expected, actual);

export function compare({ expected, listsReplies }: Step, turn: Result): Difference[] {
  const { error } = turn;
  const excused = expected.via === 'error' && turn.via === 'error';
  const failure = exact('error', expected.error ?? (excused ? undefined : null), error?.code ?? null);
  if (error && failure.length > 0) return failure;
  const { text, contains = [], lacks = [], matches = [], chain } = expected;
  const texts = turn.replies.map((reply) => reply.text);
  const all = texts.join('\n');
  const markdown = turn.replies.flatMap((reply) => reply.markdown ?? []);
  // A text stands for a button's title, or an image's address.
  const buttons = turn.replies
    .flatMap((reply) => reply.buttons ?? [])
    .map((button, index) => (typeof expected.buttons?.[index] === 'string' ? titleOf(button) : button));
  const images = turn.replies
    .flatMap((reply) => reply.image ?? [])
    .map((image, index) => (typeof expected.image?.[index] === 'string' ? image.url : image));
  // As the store keeps them: a Date is its ISO text.
  const vars = JSON.parse(JSON.stringify(turn.vars ?? {})) as Vars;
  const fits = (source: string): boolean => compileCommand(source).exec(new Message(all)) !== undefined;
  return [
    ...failure,
    ...(['response', 'path', 'via', 'classifier'] as const).flatMap((key) => exact(key, expected[key], turn[key])),
    ...(listsReplies ? exact('text', text, texts) : exact('text', text?.[0], all)),
    ...contains.flatMap((part) => unless(all.includes(part), 'contains', part, all)),
    ...lacks.flatMap((part) => unless(!all.includes(part), 'lacks', part, all)),
    ...matches.flatMap((source) => unless(fits(source), 'matches', source, all)),
    ...exact(
      'markdown',
      expected.markdown?.map((source) => source.trimEnd()),
      markdown,
    ),
    ...exact('image', expected.image, images),
    ...exact('buttons', expected.buttons, buttons),
    ...exact(
      'pushed',
      expected.pushed,
      turn.pushed.map((reply) => reply.text),
    ),
    ...exact('later', expected.later, turn.later?.map(({ run }) => run) ?? []),
    ...exact('handedOff', expected.handedOff, turn.handedOff ?? false),
    ...unless(chain === undefined || looselyEqual(chain || null, turn.chain), 'chain', chain, turn.chain),
    ...Object.entries(expected.vars ?? {}).flatMap(([name, value]) =>
      unless(looselyEqual(value, own(vars, name)), `vars.${name}`, typedExactly(value), own(vars, name)),
    ),
  ];
}
