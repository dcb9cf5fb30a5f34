import type { Model } from '../../engine/model.js';
import type { Place } from '../../errors.js';
import { riskOf } from '../../match/guard/risk.js';
import { quoted } from '../../match/pattern.js';
import { warning, type Finding } from './finding.js';

/** Showing that one command is slow takes 50 ms or more. */
const TRIALS_MS = 2000;

export function checkPatterns(model: Model, note: (text: string) => void): Finding[] {
  const commands = model.lists
    .flatMap(({ responses }) => responses)
    .flatMap(({ patterns, patternPlaces }) => patterns.map((one, at) => [one, patternPlaces[at] as Place] as const))
    .filter(([{ kind }]) => kind === 'command');
  const deadline = performance.now() + TRIALS_MS;
  let untried = 0;
  const findings = commands.flatMap(([pattern, place]) => {
    const subject = `command ${quoted(pattern.source)}`;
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
