import { destinationOf } from '../../engine/dialogue/machine.js';
import {
  allResponses,
  neverAnswers,
  questionsOf,
  type List,
  type Model,
  type Response,
  type Slot,
} from '../../engine/model.js';
import type { Place } from '../../errors.js';

/** What the tests have reached in one loaded bot. */
export class Reached {
  readonly responses = new Set<Response>();
  /** The slots whose question was put. */
  readonly slots = new Set<Slot>();
  /** The responses that led where their own keys say. */
  readonly transitions = new Set<Response>();

  constructor(readonly model: Model) {}
}

export interface Tally {
  readonly total: number;
  readonly missed: readonly (Place & { readonly name: string })[];
}

export type Coverage = Readonly<Record<'responses' | 'slots' | 'transitions', Tally>>;

interface Item {
  readonly name: string;
  readonly place: Place;
  readonly reached: boolean;
}

const nameOf = ({ name }: List): string => name ?? 'default';
const within = (list: List, name: string): string => (list.name === null ? name : `${list.name}/${name}`);

/** Whether a response whose action gave `result` still goes where its keys say. */
export function keepsCourse(response: Response, result: unknown): boolean {
  if (result !== false && !Array.isArray(result) && (typeof result !== 'string' || result === '')) return true;
  const destination = destinationOf(response) ?? 'end';
  if (typeof destination === 'string') return destination === (result === false ? 'end' : result);
  return result === destination.name || (result === 'read' && destination === response.read);
}

/** Test files with different modules each load the bot. Its parts come in the same order every time. */
export function coverageOf(loads: readonly Reached[]): Coverage {
  const tally = (itemsOf: (list: List, reached: Reached) => Item[]): Tally => {
    const all = loads.map((reached) => reached.model.lists.flatMap((list) => itemsOf(list, reached)));
    const [items = []] = all;
    const missed = items.filter((_, index) => !all.some((load) => load[index]?.reached));
    return { total: items.length, missed: missed.map(({ name, place }) => ({ name, ...place })) };
  };
  return { responses: tally(responsesOf), slots: tally(slotsOf), transitions: tally(transitionsOf) };
}

/** Leaves out a `giveUp` or `declined` that the bot supplies, which has no place of its own. */
function writtenResponses(list: List): { response: Response; name: string }[] {
  return allResponses(list)
    .filter((response) => !neverAnswers(response))
    .filter(
      (response) => (response !== list.giveUp && response !== list.form?.declined) || response.place !== list.place,
    )
    .map((response) => ({
      response,
      name: response === list.giveUp ? 'giveUp' : response === list.form?.done ? 'done' : response.name,
    }));
}

function responsesOf(list: List, { responses }: Reached): Item[] {
  return writtenResponses(list).map(({ response, name }) => ({
    name: within(list, name),
    place: response.place,
    reached: responses.has(response),
  }));
}

function slotsOf(list: List, { slots }: Reached): Item[] {
  return questionsOf(list).map((slot) => ({
    name: within(list, slot === list.form?.confirm ? 'confirm' : slot.name),
    place: slot.place,
    reached: slots.has(slot),
  }));
}

/** As in the machine: one for each response that leaves its list. */
function transitionsOf(list: List, { model, transitions }: Reached): Item[] {
  return writtenResponses(list).flatMap(({ response, name }) => {
    const destination = destinationOf(response) ?? 'end';
    const target = destination === 'end' ? model.root : destination;
    if (target === 'stay' || (target === list && !response.anywhere && !list.form)) return [];
    const from = response.anywhere ? 'anywhere' : nameOf(list);
    return {
      name: `${from} -> ${nameOf(target)}, by ${name}`,
      place: response.place,
      reached: transitions.has(response),
    };
  });
}
