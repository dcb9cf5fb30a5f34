import type { Maybe } from '../engine/steps.js';
import type { Store } from '../engine/session/store.js';
import { agendaChecks } from './contract/agenda.js';
import { lockChecks } from './contract/locks.js';
import { recordChecks } from './contract/records.js';
import { runCheck } from './contract/run.js';

export interface ContractCase {
  readonly name: string;
  /** Rejects if the store breaks the rule. */
  run(): Promise<void>;
}

/**
 * The rules that a store must keep, as cases for any test runner. For a store that has `lock`, each call of
 * `makeStore` must open the same data, as another process would. A store without `lock` or `agenda` passes the
 * cases about them.
 */
export function storeContract(makeStore: () => Maybe<Store>): ContractCase[] {
  return Object.entries({ ...recordChecks, ...lockChecks, ...agendaChecks }).map(([name, check]) => ({
    name,
    run: () => runCheck(check, makeStore),
  }));
}
