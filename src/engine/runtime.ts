import { Classifiers, type ModelCache, type Progress } from './host/classifier-host.js';
import { Entities } from './host/type-host.js';
import type { Warning } from './observe/events.js';
import type { Limits } from './limits.js';
import { Chart } from './dialogue/machine.js';
import { MadeLists } from './dialogue/made-lists.js';
import type { List, Model } from './model.js';
import { createReaches, type Reach } from './turn/reach.js';
import { Sessions } from './session/load-and-save.js';
import type { Store } from './session/store.js';
import type { Action, InitState } from './types.js';
import type { WitnessMaker } from './observe/turn-hooks.js';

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
