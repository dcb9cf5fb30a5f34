import { allResponses, type Later, type Model, type Response } from '../../engine/model.js';
import { milliseconds } from '../../text/duration.js';
import { quote, warning, type Finding } from './finding.js';

/** A bare number is seconds. A template's time is not known. */
const isInstant = ({ kind, time: { source } }: Later): boolean =>
  kind === 'after' && (/^[\d.]+$/.test(source) ? Number(source) * 1000 : milliseconds(source)) < 1000;

/** Finds timers that lead back to their own response at once, with no `when` on the way to stop them. */
export function checkTimers({ lists }: Model): Finding[] {
  const unguarded = lists.flatMap(allResponses).filter(({ when, later }) => later && !when);
  const instant = ({ later = [] }: Response): Later[] => later.filter(isInstant);
  const leadsTo = (first: Later, { name }: Response): boolean => {
    const names = new Set([first.run]);
    for (const reached of names) {
      for (const { run } of unguarded.filter((one) => one.name === reached).flatMap(instant)) names.add(run);
    }
    return names.has(name);
  };
  return unguarded.flatMap((response) =>
    instant(response)
      .filter((later) => leadsTo(later, response))
      .map(({ time }) => {
        const message = `${quote(response.name)} runs itself again after less than a second, for ever. Wait longer, or give it a "when".`;
        return warning('timer-loop', time.place, message);
      }),
  );
}
