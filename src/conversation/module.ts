import { statSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Jiti from 'jiti';
import { ReparteeError, reasonOf } from '../errors.js';
import { requireExternal } from '../external.js';

type Exports = Record<string, unknown>;

const TYPESCRIPT = /\.[cm]?tsx?$/i;
const MISSING_IMPORT = new Set(['ERR_MODULE_NOT_FOUND', 'MODULE_NOT_FOUND']);
const NOT_FROM_PARSING = /JSON|export named|Named export/;

/**
 * Loads a JavaScript or TypeScript file relative to `folder`, or a package installed there.
 * As with `import()`, a CommonJS file's `module.exports` is the result's `default`.
 */
export async function importModule(specifier: string, folder: string): Promise<Exports> {
  try {
    return await load(locate(specifier, path.resolve(folder)));
  } catch (cause) {
    throw new ReparteeError('ERR_MODULE', `Cannot load the module "${specifier}": ${withoutTrace(cause)}`, { cause });
  }
}

function locate(specifier: string, folder: string): string {
  const file = path.resolve(folder, specifier);
  if (statSync(file, { throwIfNoEntry: false })?.isFile()) return pathToFileURL(file).href;
  const found = transpiler(path.join(folder, 'index.js')).esmResolve(specifier, { try: true });
  if (found?.startsWith('file:')) return found;
  throw new Error(
    specifier.startsWith('.') || path.isAbsolute(specifier)
      ? `there is no file ${file}. Check the path.`
      : `there is no such file or package in ${folder}. Check the name, or install the package.`,
  );
}

async function load(url: string): Promise<Exports> {
  if (!TYPESCRIPT.test(url)) {
    try {
      return (await import(url)) as Exports;
    } catch (error) {
      if (!transpilingMayHelp(error)) throw error;
    }
  }
  const loaded = await transpiler(url).import(url);
  return isNamespace(loaded) ? loaded : { ...(loaded as Exports), default: loaded };
}

/**
 * True for an import of `repartee` or of TypeScript, and for the wrong module syntax for the folder.
 * Also for a syntax error, of which only the transpiler gives the line.
 */
function transpilingMayHelp(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { code = '' } = error as NodeJS.ErrnoException;
  return (
    MISSING_IMPORT.has(code) ||
    code === 'ERR_UNKNOWN_FILE_EXTENSION' ||
    (error instanceof SyntaxError && !NOT_FROM_PARSING.test(error.message)) ||
    error.message.includes('is not defined in ES module scope')
  );
}

function isNamespace(loaded: unknown): loaded is Exports {
  if (typeof loaded !== 'object' || loaded === null) return false;
  return '__esModule' in loaded || Reflect.get(loaded, Symbol.toStringTag) === 'Module';
}

function transpiler(parent: string) {
  const { createJiti } = requireExternal('jiti', 'ERR_MODULE', 'Finding or transpiling it') as typeof Jiti;
  return createJiti(parent, { fsCache: false, interopDefault: false, virtualModules: ownEntryPoints() });
}

/** This package's entry points, loaded on first use, for modules that lie outside any project that has it installed. */
function ownEntryPoints(): Exports {
  const { exports } = require('repartee/package.json') as { exports: Exports };
  const entryPoints: Exports = {};
  for (const subpath of Object.keys(exports)) {
    const name = path.posix.join('repartee', subpath);
    Object.defineProperty(entryPoints, name, { enumerable: true, get: (): unknown => require(name) });
  }
  return entryPoints;
}

function withoutTrace(thrown: unknown): string {
  const [reason = ''] = reasonOf(thrown).split(/\n(?:Require stack:|\s+at )/);
  return reason.replace(/\s*\n\s*/g, ' ').trim();
}
