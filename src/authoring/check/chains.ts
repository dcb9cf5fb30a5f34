import { NOT_FOUND } from '../../engine/host/contract.js';
import { destinationOf } from '../../engine/dialogue/machine.js';
import { allResponses, withSteps, type List, type Model, type Response } from '../../engine/model.js';
import { mentions, type Code } from './code.js';
import { error, quote, warning, type Finding } from './finding.js';

const isList = (target: List | string | undefined): target is List => typeof target === 'object';

const acts = (response: Response): boolean => withSteps(response).some(({ action }) => action !== undefined);

/** The starts, and all that `next` leads to from them. */
function closure(starts: Iterable<List>, next: (list: List) => Iterable<List>): Set<List> {
  const found = new Set(starts);
  for (const list of found) for (const other of next(list)) found.add(other);
  return found;
}

export function checkChains(model: Model, code: Code | undefined): Finding[] {
  const responses = model.lists.flatMap(allResponses);
  const anywhere = responses.filter((response) => response.anywhere);
  const hasActions = responses.some(acts);
  const targetsOf = (from: readonly Response[]): List[] =>
    from.flatMap(({ next, read }) => [next, read]).filter(isList);
  const returned = [...model.chains].flatMap(([name, list]) => (hasActions && mentions(code, name) ? list : []));
  const named = (name: string | undefined): Response[] => responses.filter((response) => response.name === name);
  const timed = (from: readonly Response[]): Response[] =>
    from.flatMap(({ later = [] }) => later).flatMap(({ run }) => named(run));
  // The greeting and a timer run a response wherever it is written.
  const homesOf = (some: readonly Response[]): List[] =>
    model.lists.filter((list) => some.some((one) => list.responses.includes(one)));
  const leadsOn = (from: readonly Response[]): List[] => [...targetsOf(from), ...homesOf(timed(from))];
  const starts = [model.root, ...leadsOn(anywhere), ...homesOf(named(model.greeting)), ...returned];
  const reached = closure(starts, (list) => leadsOn(allResponses(list)));

  // A chain of `anywhere` responses does its work without being entered.
  const isHeard = (list: List): boolean => list.responses.length > 0 && list.responses.every((one) => one.anywhere);
  const unreachable = [...model.chains.values()].filter((list) => !reached.has(list) && !isHeard(list));
  const active = new Set([...responses.map(({ next }) => next).filter(isList), ...returned]);
  return [
    ...unreachable.map(({ name, place }) => {
      const unless = hasActions ? ', unless an action returns its name' : '';
      const message = `chain ${quote(name)} cannot be reached${unless}. Point a "next" or "read" at it, or remove it.`;
      return (hasActions ? warning : error)('unreachable-chain', place, message);
    }),
    ...findTraps(model, anywhere, new Set([...active].filter((list) => reached.has(list)))),
  ];
}

function findTraps({ root }: Model, anywhere: readonly Response[], active: ReadonlySet<List>): Finding[] {
  const borrowed = root.responses.filter(({ name }) => name === NOT_FOUND);
  const heardIn = (list: List): Response[] => {
    const hasFallback = list.responses.some(({ name, when }) => name === NOT_FOUND && !when);
    return [
      ...allResponses(list),
      ...anywhere,
      ...(list.inherits ? root.responses : []),
      ...(hasFallback ? [] : borrowed),
    ];
  };
  /** The lists that can be active one turn after `list`. An action can end any chain. */
  const movesOf = (list: List): List[] =>
    [...closure([list], (one) => heardIn(one).flatMap(({ read }) => read ?? []))]
      .flatMap(heardIn)
      .flatMap((response) => {
        if (acts(response)) return root;
        const destination = destinationOf(response) ?? 'end';
        if (destination === 'end') return root;
        return destination === 'stay' || destination === response.read ? [] : destination;
      });
  const moves = new Map([...active].map((list) => [list, new Set(movesOf(list))]));
  const free = closure([root], (target) => [...active].filter((list) => moves.get(list)?.has(target)));

  return [...active].flatMap((list) => {
    if (free.has(list)) return [];
    const others = [...(moves.get(list) ?? [])].filter((other) => other !== list).map(({ name }) => quote(name));
    const fix = 'Give a response "next: end", or the chain "retries".';
    const subject = `chain ${quote(list.name)}`;
    if (others.length === 0)
      return error('no-exit', list.place, `${subject} cannot be left until it times out. ${fix}`);
    const message = `${subject} leads only to ${others.join(', ')}, and never back to the default list. ${fix}`;
    return warning('no-exit', list.place, message);
  });
}
