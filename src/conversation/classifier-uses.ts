import { DEFAULT_TAGGER, asPlugin, builtInNames, builtIn, builtInTagger } from '../built-ins.js';
import { assertPlugin } from '../engine/host/classifier-host.js';
import type { ClassifierPlugin } from '../engine/host/contract.js';
import type { TaggerPlugin } from '../engine/host/tagger-contract.js';
import { isTaggerPlugin } from '../engine/host/tagger-host.js';
import type { ClassifierUse, TaggerUse } from '../engine/model.js';
import { conversationError, reasonOf, type Place } from '../errors.js';
import { isRecord } from '../record.js';
import { suggest } from '../text/suggest.js';
import { isCode, type Cursor } from './cursor.js';
import { parseMap } from './parse.js';
import { flagOf, typed } from './scalars.js';
import { classifierSchema, taggerSchema } from './schema.js';

async function importDefault(name: string, folder: string): Promise<unknown> {
  const { importModule } = await import('./module.js');
  const module = await importModule(name, folder);
  const inner = isRecord(module.default) ? module.default.default : undefined;
  return inner ?? module.default ?? module;
}

async function importPlugin(name: string, folder: string, place: Place): Promise<ClassifierPlugin> {
  try {
    const plugin: unknown = asPlugin(await importDefault(name, folder));
    assertPlugin(plugin, `The default export of ${name}`);
    return plugin;
  } catch (error) {
    const fix = suggest(name, builtInNames) || ` ${reasonOf(error)}`;
    throw conversationError([{ ...place, message: `no classifier ${JSON.stringify(name)}.${fix}` }]);
  }
}

function useOf(name: string, place: Place, folder: string): ClassifierUse {
  return { name, place, folder, options: {}, load: () => builtIn(name) ?? importPlugin(name, folder, place) };
}

export function defaultUses(place: Place, folder: string): ClassifierUse[] {
  return ['keywords', 'naive-bayes'].map((name) => useOf(name, place, folder));
}

export function compileUses(list: Cursor, folder: string): ClassifierUse[] {
  return list.items.flatMap((at) => {
    if (typeof at.value === 'string') return useOf(at.value, at.place, folder);
    const data = parseMap(classifierSchema, at);
    if (data?.use === undefined) return [];
    const { use, threshold, ...options } = data;
    const near = Object.keys(options).find((key) => suggest(key, ['threshold']));
    if (near) at.report(`unknown key "${near}". Did you mean "threshold"?`, at.to(near).keyPlace);
    const given = isCode(at.source) ? options : (typed(options) as typeof options);
    return { ...useOf(use, at.to('use').place, folder), threshold, options: given };
  });
}

async function importTagger(name: string, folder: string, place: Place): Promise<TaggerPlugin> {
  try {
    const plugin = await importDefault(name, folder);
    if (isTaggerPlugin(plugin)) return plugin;
    throw new Error('Its default export needs a name and a learn() function.');
  } catch (error) {
    const fix = suggest(name, [DEFAULT_TAGGER]) || ` ${reasonOf(error)}`;
    throw conversationError([{ ...place, message: `no tagger ${JSON.stringify(name)}.${fix}` }]);
  }
}

function taggerOf(name: string, place: Place, folder: string): TaggerUse {
  return { name, place, folder, options: {}, load: () => builtInTagger(name) ?? importTagger(name, folder, place) };
}

/** `at` is the `tagger` key, where there is one. */
export function compileTagger(at: Cursor | undefined, top: Place, folder: string): TaggerUse | undefined {
  const written = flagOf(at?.value);
  if (!at || written === true) return { ...taggerOf(DEFAULT_TAGGER, top, folder), isDefault: true };
  if (written === false) return undefined;
  if (typeof at.value === 'string') return taggerOf(at.value, at.place, folder);
  const { use, ...options } = parseMap(taggerSchema, at) ?? {};
  if (use === undefined) return undefined;
  const given = isCode(at.source) ? options : (typed(options) as typeof options);
  return { ...taggerOf(use, at.to('use').place, folder), options: given };
}
