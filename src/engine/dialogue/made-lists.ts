import { ExpiringMap } from '../session/expiring-map.js';
import type { List } from '../model.js';

/** Lists that handlers made. They hold closures, so they stay in this process and a session only names them. */
export class MadeLists {
  readonly #bySession: ExpiringMap<ReadonlyMap<string, List>>;
  readonly #life: number;
  /** Keeps a name from an earlier process from finding a list of this one. */
  readonly #prefix = Math.random().toString(36).slice(2);
  #count = 0;

  constructor(clock: () => number, chainTimeout: number) {
    this.#bySession = new ExpiringMap(clock);
    this.#life = chainTimeout + 1;
  }

  newToken(): string {
    return `${this.#prefix}-${++this.#count}`;
  }

  find(key: string, token: string): List | undefined {
    return this.#bySession.get(key)?.get(token);
  }

  keep(key: string, lists: ReadonlyMap<string, List> | undefined): void {
    if (lists) this.#bySession.set(key, lists, this.#life);
    else this.#bySession.delete(key);
  }
}
