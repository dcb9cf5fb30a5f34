import { createRequire } from 'node:module';
import type { ClassifierPlugin } from '../engine/host/contract.js';
import { assertPlugin } from '../engine/host/classifier-host.js';
import type { ClassifierUse } from '../engine/model.js';
import { isRecord } from '../record.js';
import { conversationError, reasonOf, type Place } from '../errors.js';
import { suggest } from '../text/suggest.js';
import { isCode, type Cursor } from './cursor.js';
import { parseMap } from './parse.js';
import { typed } from './scalars.js';
import { classifierSchema } from './schema.js';

/** Each built-in's name is its folder's, and maps to its export there. It is loaded when a bot first needs it. */
const BUILT_INS = new Map([
  ['keywords', 'keywords'],
  ['linear', 'linear'],
  ['usermodel', 'usermodel'],
  ['naive-bayes', 'naiveBayes'],
]);

export function builtIn(name: string): ClassifierPlugin | undefined {
  const exported = BUILT_INS.get(name);
  if (exported === undefined) return undefined;
  return (createRequire(__filename)(`../../plugins/${name}/index.js`) as Record<string, ClassifierPlugin>)[exported];
}

async function importPlugin(name: string, folder: string, place: Place): Promise<ClassifierPlugin> {
  try {
    const { importModule } = await import('./module.js');
    const module = await importModule(name, folder);
    const inner = isRecord(module.default) ? module.default.default : undefined;
    const plugin = inner ?? module.default ?? module;
    assertPlugin(plugin, `The default export of ${name}`);
    return plugin;
  } catch (error) {
    const fix = suggest(name, BUILT_INS.keys()) || ` ${reasonOf(error)}`;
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
