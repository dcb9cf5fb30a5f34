import { ExpiringMap } from '../engine/session/expiring-map.js';
import type { Store } from '../engine/session/store.js';

export interface MemoryStore extends Store {
  /** Records held, counting expired ones that have yet to be swept. */
  readonly size: number;
}

/** Keeps sessions in this process. */
export function memoryStore({ clock = () => Date.now() }: { clock?: () => number } = {}): MemoryStore {
  return new ExpiringMap<string>(clock);
}
