import type { Agenda, Due, Store } from './store.js';

class MemoryAgenda implements Agenda {
  /** Each list in order of time, with the time of each key. */
  readonly #lists = new Map<string, { order: Due[]; times: Map<string, number> }>();
  readonly #listeners = new Set<(key: string) => void>();

  add(list: string, key: string, at: number): void {
    if (at < (this.#lists.get(list)?.times.get(key) ?? Infinity)) this.move(list, key, at);
  }

  move(list: string, key: string, at: number | undefined): void {
    const { order, times } = this.#lists.get(list) ?? { order: [] as Due[], times: new Map<string, number>() };
    this.#lists.set(list, { order, times });
    const was = times.get(key);
    if (was !== undefined) order.splice(placeOf(order, { key, at: was }), 1);
    times.delete(key);
    if (at === undefined) return;
    order.splice(placeOf(order, { key, at }), 0, { key, at });
    times.set(key, at);
  }

  first(list: string, most: number): Due[] {
    return this.#lists.get(list)?.order.slice(0, most) ?? [];
  }

  announce(key: string): void {
    for (const hear of this.#listeners) hear(key);
  }

  listen(hear: (key: string) => void): () => void {
    this.#listeners.add(hear);
    return () => void this.#listeners.delete(hear);
  }
}

function placeOf(order: readonly Due[], { key, at }: Due): number {
  let [low, high] = [0, order.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const other = order[middle] as Due;
    if (other.at < at || (other.at === at && other.key < key)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** By store, so that a bot that is loaded again finds the timers of the one before. */
const inMemory = new WeakMap<Store, Agenda>();

export const hasAgenda = (store: Store): boolean => store.agenda !== undefined || inMemory.has(store);

export function agendaOf(store: Store): Agenda {
  if (!hasAgenda(store)) inMemory.set(store, new MemoryAgenda());
  return store.agenda ?? (inMemory.get(store) as Agenda);
}
