import { asPlugin, isForeign } from '../built-ins.js';
import { importModule } from '../conversation/module.js';
import type { ClassifierPlugin } from '../engine/host/contract.js';
import type { ForeignClassifier } from '../engine/host/foreign.js';
import type { TaggerPlugin } from '../engine/host/tagger-contract.js';
import { isTaggerPlugin } from '../engine/host/tagger-host.js';
import { isEntityPlugin } from '../engine/host/type-host.js';
import type { Action, InitState } from '../engine/types.js';
import { ReparteeError } from '../errors.js';
import { isRecord } from '../record.js';
import type { EntityPlugin } from '../values/entity.js';

type Exports = Readonly<Record<string, unknown>>;
type OwnPlugin = ClassifierPlugin | EntityPlugin | TaggerPlugin;

export interface Supplied {
  readonly actions: Record<string, Action>;
  readonly plugins: OwnPlugin[];
  readonly initState?: InitState;
}

type Plugin = OwnPlugin | ForeignClassifier;
type Module = Omit<Supplied, 'plugins'> & { readonly specifier: string; readonly plugins: Plugin[] };

/** The actions and plugins of every `--module`. Of two with one name, the later is kept. */
export async function loadModules(specifiers: readonly string[]): Promise<Supplied> {
  return suppliedBy(await readModules(specifiers));
}

export async function readModules(specifiers: readonly string[]): Promise<Module[]> {
  const modules: Module[] = [];
  for (const specifier of specifiers) modules.push(readModule(specifier, await importModule(specifier, process.cwd())));
  return modules;
}

export function suppliedBy(modules: readonly Module[]): Supplied {
  const plugins = new Map<string, OwnPlugin>();
  for (const given of modules.flatMap((module) => module.plugins)) {
    const plugin = asPlugin<OwnPlugin>(given, [...plugins.keys()]);
    plugins.set(plugin.name, plugin);
  }
  return {
    actions: Object.fromEntries(modules.flatMap((module) => Object.entries(module.actions))),
    plugins: [...plugins.values()],
    initState: modules.findLast((module) => module.initState)?.initState,
  };
}

function readModule(specifier: string, namespace: Exports): Module {
  const mistake = (text: string) => new ReparteeError('ERR_MODULE', `The module "${specifier}" ${text}`);
  const { actions: declared = {}, plugins: listed = [], initState, ...rest } = flatten(namespace);
  if (initState !== undefined && !isAction(initState)) throw mistake('exports "initState" that is not a function.');
  if (!isRecord(declared)) throw mistake('exports "actions" that is not an object. Write { name: function }.');

  const actions = [...Object.entries(rest).filter(([, value]) => isAction(value)), ...Object.entries(declared)];
  const notAction = actions.find(([, value]) => !isAction(value));
  if (notAction) throw mistake(`has an action "${notAction[0]}" that is not a function.`);

  const plugins = [...new Set([listed, Object.values(rest).filter(isPlugin)].flat())];
  if (!plugins.every(isPlugin))
    throw mistake('lists a plugin without a "name" and a "create", "find" or "learn" function.');

  if (actions.length + plugins.length === 0 && !initState) {
    throw mistake('exports no actions and no plugins. Export functions, an "actions" object or a "plugins" list.');
  }
  return {
    specifier,
    actions: Object.fromEntries(actions) as Record<string, Action>,
    plugins,
    initState: initState as InitState | undefined,
  };
}

/** The named exports together with what the default export holds. Compiled CommonJS has a default inside its default. */
function flatten(exports: Exports, depth = 2): Exports {
  const main = exports.default;
  // Node repeats the members of `module.exports` as named exports, and the whole under its own name.
  const isRepeat = (name: string) => isRecord(main) && main[name] === exports[name];
  const named = Object.fromEntries(
    Object.entries(exports).filter(([name]) => !['default', 'module.exports'].includes(name) && !isRepeat(name)),
  );
  if (isPlugin(main)) return { ...named, default: main };
  if (Array.isArray(main)) return { plugins: main, ...named };
  if (isAction(main)) return ['', 'default', '_default'].includes(main.name) ? named : { [main.name]: main, ...named };
  return isRecord(main) && depth > 0 ? { ...flatten(main, depth - 1), ...named } : named;
}

function isAction(value: unknown): value is Action {
  return typeof value === 'function';
}

function isPlugin(value: unknown): value is Plugin {
  if (isEntityPlugin(value) || isTaggerPlugin(value) || isForeign(value)) return true;
  return isRecord(value) && typeof value.name === 'string' && typeof value.create === 'function';
}
