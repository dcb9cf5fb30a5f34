import { Classifiers, type ModelCache, type Progress } from './classifiers.js';
import { Entities } from './entities.js';
import type { Warning } from './events.js';
import type { Limits } from './limits.js';
import { Chart } from './machine.js';
import { MadeLists } from './made-lists.js';
import type { List, Model } from './model.js';
import { createReaches, type Reach } from './reach.js';
import { Sessions } from './sessions.js';
import type { Store } from './store.js';
import type { Action, InitState } from './types.js';
import type { WitnessMaker } from './witness.js';

export interface Settings {
  readonly actions: ReadonlyMap<string, Action>;
  readonly store: Store;
  readonly limits: Limits;
  readonly clock: () => number;
  readonly random: (() => number) | undefined;
  readonly initState: InitState | undefined;
  readonly cache: ModelCache | undefined;
  readonly onProgress: ((progress: Progress) => void) | undefined;
}

/** The parts of one bot that its turns share. */
export interface Runtime extends Settings {
  readonly model: Model;
  readonly chart: Chart;
  readonly sessions: Sessions;
  readonly madeLists: MadeLists;
  readonly classifiers: Classifiers;
  readonly entities: Entities;
  readonly hasForms: boolean;
  witness?: WitnessMaker;
  reachOf(list: List): Reach;
  warn(warning: Warning): void;
}

export function createRuntime(model: Model, settings: Settings, warn: (warning: Warning) => void): Runtime {
  return {
    ...settings,
    model,
    chart: new Chart(model),
    sessions: new Sessions(settings, model.timeout),
    madeLists: new MadeLists(settings.clock, model.timeout),
    classifiers: new Classifiers(model, settings, warn),
    entities: new Entities(model, warn),
    hasForms: model.lists.some((list) => list.form),
    reachOf: createReaches(model),
    warn,
  };
}
