import { Chart } from './dialogue/machine.js';
import { MadeLists } from './dialogue/made-lists.js';
import { ClassifierHosting, type HostSettings } from './host/classifier-host.js';
import { TaggerHosting } from './host/tagger-host.js';
import { TypeHosting } from './host/type-host.js';
import type { Limits } from './limits.js';
import type { Model } from './model.js';
import { createReaches } from './reach.js';
import { SessionKeeper } from './session/load-and-save.js';
import { secretSlotsOf } from './session/secrets.js';
import type { Store } from './session/store.js';
import type { Services } from './turn/services.js';
import type { TurnRunner } from './turn/turn.js';
import type { Action, InitState } from './types.js';

export interface Settings extends HostSettings {
  readonly actions: ReadonlyMap<string, Action>;
  readonly store: Store;
  readonly limits: Limits;
  readonly clock: () => number;
  readonly random: (() => number) | undefined;
  readonly initState: InitState | undefined;
}

/** One bot's parts, wired together. Each part is handed only what it uses. */
export interface Runtime extends Services, TurnRunner {
  readonly store: Store;
}

/** What the parts ask of the bot around them. */
type Surroundings = Pick<Runtime, 'warn' | 'pushLate' | 'isHeard'>;

export function createRuntime(model: Model, settings: Settings, bot: Surroundings): Runtime {
  const { warn } = bot;
  const entities = new TypeHosting(model, warn);
  return {
    ...settings,
    model,
    chart: new Chart(model),
    sessions: new SessionKeeper(settings.store, settings.limits, model.timeout, settings.initState !== undefined),
    madeLists: new MadeLists(settings.clock, model.timeout),
    classifiers: new ClassifierHosting(model, settings, warn),
    taggers: new TaggerHosting(model, settings, entities, warn),
    entities,
    hasForms: model.lists.some((list) => list.form),
    secretSlots: secretSlotsOf(model),
    reachOf: createReaches(model),
    acting: new Map(),
    ...bot,
  };
}
