import type { Model } from '../../engine/model.js';
import type { Place } from '../../errors.js';
import { BareCommand, ExactCommand } from '../../match/command.js';
import { stallsCompiler } from '../../match/guard/bound.js';
import { riskOf } from '../../match/guard/risk.js';
import { quoted, type Pattern } from '../../match/pattern.js';
import { error, warning, type Finding } from './finding.js';

/** Showing that one command is slow takes 50 ms or more. */
const TRIALS_MS = 2000;

function stalls(pattern: Pattern): boolean {
  if (pattern instanceof BareCommand) return stallsCompiler(pattern.expression);
  return pattern instanceof ExactCommand && stallsCompiler(pattern.regex.source);
}

export function checkPatterns(model: Model, note: (text: string) => void): Finding[] {
  const commands = model.lists
    .flatMap(({ responses }) => responses)
    .flatMap(({ patterns, patternPlaces }) => patterns.map((one, at) => [one, patternPlaces[at] as Place] as const))
    .filter(([{ kind }]) => kind === 'command');
  const deadline = performance.now() + TRIALS_MS;
  let untried = 0;
  const findings = commands.flatMap(([pattern, place]) => {
    const subject = `command ${quoted(pattern.source)}`;
    if (stalls(pattern)) {
      return error(
        'too-complex',
        place,
        `${subject} has too many optional parts in a row, and never matches. Split it.`,
      );
    }
    const late = performance.now() > deadline;
    if (late) untried++;
    const risk = late ? undefined : riskOf(pattern);
    if (!risk) return [];
    const fix =
      risk.kind === 'exponential' ? 'Remove the repeat inside a repeat.' : 'Use fewer open repeats such as .*';
    const message = `${subject} takes ${risk.kind} time on a message like ${quoted(risk.witness)}, and then counts as no match. ${fix}`;
    return warning('backtracking', place, message, { proof: risk.witness });
  });
  if (untried > 0) note(`${untried} commands were not tried for backtracking, as the time for that ran out.`);
  return findings;
}
