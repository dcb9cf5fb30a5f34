import { BareCommand, ExactCommand, compileCommand } from '../../match/commands/command.js';
import { tokenize, widen } from '../../match/commands/syntax.js';
import { GuardedRegex } from '../../match/guard/regex.js';
import { originalOffset } from '../../text/normalize.js';
import type { EntityFinder } from '../entity.js';

/** Finds each hit of a command. The value is the hit as the user spelt it, or its group named `value`. */
export function regexFinder(written: string | RegExp): EntityFinder {
  const command = compileCommand(written);
  let regex: GuardedRegex | undefined;
  const compile = (): GuardedRegex => {
    if (command instanceof BareCommand) {
      return new GuardedRegex(new RegExp(widen(tokenize(command.expression)), 'dgiu'), command.expression);
    }
    const { source, flags } = (command as ExactCommand).regex;
    return new GuardedRegex(new RegExp(source, `dg${flags.replace(/[dg]/g, '')}`));
  };
  return ({ raw, normalized, budget }) => {
    const exact = command instanceof ExactCommand;
    const text = exact ? raw : normalized.text;
    regex ??= compile();
    const hits = (regex.exec(text, budget, command) && regex.all(text, budget, command)) ?? [];
    return hits.flatMap(({ indices }) => {
      const span = indices?.groups?.value ?? indices?.[0] ?? [0, 0];
      const [start = 0, end = 0] = exact ? span : span.map((offset) => originalOffset(normalized, offset));
      return start < end ? { start, end, value: raw.slice(start, end) } : [];
    });
  };
}
