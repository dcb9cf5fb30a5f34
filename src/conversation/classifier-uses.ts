import { asPlugin, builtInNames, builtIn } from '../built-ins.js';
import { assertPlugin } from '../engine/host/classifier-host.js';
import type { ClassifierPlugin } from '../engine/host/contract.js';
import type { ClassifierUse } from '../engine/model.js';
import { conversationError, reasonOf, type Place } from '../errors.js';
import { isRecord } from '../record.js';
import { suggest } from '../text/suggest.js';
import { isCode, type Cursor } from './cursor.js';
import { parseMap } from './parse.js';
import { typed } from './scalars.js';
import { classifierSchema } from './schema.js';

async function importPlugin(name: string, folder: string, place: Place): Promise<ClassifierPlugin> {
  try {
    const { importModule } = await import('./module.js');
    const module = await importModule(name, folder);
    const inner = isRecord(module.default) ? module.default.default : undefined;
    const plugin: unknown = asPlugin(inner ?? module.default ?? module);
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
