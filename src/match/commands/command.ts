import { reasonOf } from '../../errors.js';
import { isAscii, normalizeCharacters } from '../../text/normalize.js';
import { capturesOf, capturesOfAll } from './captures.js';
import { loosen, tokenize, widen } from './syntax.js';
import type { Budget } from '../guard/budget.js';
import { ease } from '../guard/ease.js';
import { GuardedRegex } from '../guard/regex.js';
import type { Message } from '../message.js';
import { PatternError, quoted, type Captures, type Pattern } from '../pattern.js';

// No flag twice, and not both u and v.
const SLASHED = /^\/([^]+)\/(?![a-z]*([a-z])[a-z]*\2[a-z]*$|[a-z]*[uv][a-z]*[uv][a-z]*$)([dgimsuvy]*)$/;

const LONG_SOURCE = 2000;

export function compileCommand(command: string | RegExp): Pattern {
  if (typeof command !== 'string') return new ExactCommand(String(command), new RegExp(command.source, command.flags));
  if (command.includes('\b')) {
    throw new PatternError(
      `command ${quoted(command)} holds a backspace, which is what \\b means between double quotes. ` +
        'In YAML, use single quotes; in JSON or JavaScript, write \\\\b.',
    );
  }
  const [, body, , flags = ''] = SLASHED.exec(command) ?? [];
  return body === undefined ? new BareCommand(command) : new ExactCommand(command, checked(command, body, flags));
}

/** A `RegExp` or `/like this/flags`: JavaScript's meaning, on the raw message. */
export class ExactCommand implements Pattern {
  readonly kind = 'command';
  #guarded?: GuardedRegex;

  constructor(
    readonly source: string,
    /** Never the author's own object. */
    readonly regex: RegExp,
  ) {}

  exec({ raw, budget }: Message): Captures | undefined {
    const guarded = (this.#guarded ??= new GuardedRegex(this.regex));
    const hit = guarded.exec(raw, budget, this);
    if (!hit) return undefined;
    if (!this.regex.global) return capturesOf(hit);
    const hits = guarded.all(raw, budget, this);
    return hits && capturesOfAll(hit, hits);
  }
}

/**
 * Ignores case and knows all alphabets, on the normalised message. V8 takes milliseconds to compile the Unicode
 * classes that this needs, so they are built only for a message that is not ASCII and that may well match.
 */
export class BareCommand implements Pattern {
  readonly kind = 'command';
  /** The command as a valid source for the flags `iu`, with `\b` and `\w` not yet widened. */
  readonly expression: string;
  #ascii?: GuardedRegex;
  #sieve?: GuardedRegex;
  #unicode?: GuardedRegex;
  #asciiWithIndices?: GuardedRegex;

  constructor(readonly source: string) {
    this.expression = tokenize(normalizeCharacters(source)).join('');
    checked(source, this.expression, 'u');
  }

  exec({ normalized, budget }: Message): Captures | undefined {
    const { text, ascii, offsets } = normalized;
    const hit = ascii ? this.#execAscii(text, offsets !== undefined, budget) : this.#execUnicode(text, budget);
    return hit ? capturesOf(hit, offsets && normalized) : undefined;
  }

  #execAscii(text: string, needsIndices: boolean, budget: Budget): RegExpExecArray | null {
    const twin = (this.#ascii ??= new GuardedRegex(asciiTwin(this.expression)));
    const hit = twin.exec(text, budget, this);
    if (!hit || !needsIndices) return hit;
    this.#asciiWithIndices ??= new GuardedRegex(new RegExp(twin.regex, `d${twin.regex.flags}`));
    return this.#asciiWithIndices.exec(text, budget, this);
  }

  #execUnicode(text: string, budget: Budget): RegExpExecArray | null {
    if (!this.#unicode) {
      this.#sieve ??= new GuardedRegex(new RegExp(loosen(tokenize(this.expression)) ?? '', 'iu'));
      if (!this.#sieve.exec(text, budget, this)) return null;
      this.#unicode = budget.timed(
        () => new GuardedRegex(new RegExp(widen(tokenize(this.expression)), 'diu'), this.expression),
      );
      if (!this.#unicode) budget.giveUp(this);
    }
    return this.#unicode?.exec(text, budget, this) ?? null;
  }
}

function asciiTwin(expression: string): RegExp {
  return new RegExp(expression, isAscii(expression) && !/\\[pPu]/.test(expression) ? 'i' : 'iu');
}

function checked(command: string, source: string, flags: string): RegExp {
  try {
    const regex = new RegExp(source, flags);
    // V8 finds a regex too large only when it first runs, which would be in the middle of a turn.
    if (source.length > LONG_SOURCE) ease(regex).test('');
    return regex;
  } catch (thrown) {
    const reason = reasonOf(thrown).split(': ').at(-1) ?? '';
    throw new PatternError(`command ${quoted(command)} is not a valid regex: ${reason}. ${fixFor(source, reason)}`);
  }
}

function fixFor(source: string, reason: string): string {
  if (source.includes('(?P<')) return 'Write a named group as (?<name>...).';
  if (/\(\?[a-z]+\)/.test(source)) return 'Write flags at the end, as in /like this/i.';
  if (/too large|too many|overflow/i.test(reason)) return 'Split it into several commands.';
  if (/escape/i.test(reason)) return 'Use only the escapes that JavaScript has; for a backslash itself, write \\\\.';
  return 'Close every bracket, and put a backslash before any of ( ) [ * + ? that stands for itself.';
}
