import { readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import type { Place, Problem } from '../../errors.js';
import { isCode } from '../cursor.js';
import { cannotRead, whyUnreadable } from './decode.js';
import { readDocument } from './document.js';
import { type Source } from './source.js';
import { isRecord } from '../../record.js';

/** The files of a folder that are parts of its bot. */
export const DOCUMENT = /\.(ya?ml|json)$/i;
const SKIPPED = /^(\.|~\$|(node_modules|__MACOSX|tests?)$|(package|tsconfig).*\.json$)|\.(test\.ya?ml|schema\.json)$/i;
const MAIN = /^bot\.(ya?ml|json)$/i;
const MODEL = /^prior\.js(on)?$/;

/** The files of the bot at `path`, a file or a folder: each once, and before the files that it includes. */
export function gatherSources(path: string, problems: Problem[]): Source[] {
  return gather(problems, (gatherer) => gatherer.addPath(path));
}

/** `source`, then what it includes, with its paths relative to `folder`. */
export function gatherSourcesFrom(source: Source, folder: string, problems: Problem[]): Source[] {
  return gather(problems, (gatherer) => gatherer.addSource(source, folder));
}

/** A path as the file in `folder` meant it. Backslashes separate folders on every system. */
export function pathFrom(folder: string, named: string): string {
  const path = named.replaceAll('\\', '/');
  return isAbsolute(path) ? path : join(folder, path);
}

function pathsIn(value: unknown): string[] {
  if (typeof value === 'object' && value !== null) return Object.values(value).flatMap(pathsIn);
  return typeof value === 'string' && /^\.\.?[\\/]|\.json$/.test(value) ? [value] : [];
}

/** What a source names that is no part of the conversation: examples, entity values, and paths in classifiers' options. */
export function dataFilesOf(source: Source, folder: string): string[] {
  const { data } = source;
  if (!isRecord(data)) return [];
  const options = [data.classifiers, data.tagger]
    .flat()
    .flatMap((entry) => (isRecord(entry) && !isCode(source) ? pathsIn({ ...entry, use: null }) : []));
  return [...[data.examples].flat(), ...Object.values(isRecord(data.entities) ? data.entities : {}), ...options]
    .map((entry) => (isRecord(entry) ? entry.file : entry))
    .flatMap((named) => (typeof named === 'string' && named !== '' ? pathFrom(folder, named) : []));
}

/** A data file may be met before the file that names it, and then the walk is made again without it. */
function gather(problems: Problem[], start: (gatherer: Gatherer) => void): Source[] {
  const known: Known = { dataFiles: new Set(), documents: new Map() };
  let gatherer = new Gatherer(known);
  start(gatherer);
  if (known.dataFiles.size > 0) start((gatherer = new Gatherer(known)));
  for (const problem of gatherer.problems) problems.push(problem);
  return gatherer.sources;
}

interface Known {
  readonly dataFiles: Set<string>;
  readonly documents: Map<string, { source?: Source; problems: Problem[] }>;
}

class Gatherer {
  readonly sources: Source[] = [];
  readonly problems: Problem[] = [];
  private readonly seen = new Set<string>();

  constructor(private readonly known: Known) {}

  addPath(path: string, from?: Place): void {
    if (!isFolder(path)) return this.addFile(path, from);
    const before = this.problems.length;
    const files = this.list(path, new Set(), from);
    if (files.length === 0 && this.problems.length === before) {
      this.problems.push(cannotRead(path, 'the folder has no .yaml, .yml or .json file. Add a bot.yaml.', from));
    }
    for (const file of files) if (!this.known.dataFiles.has(identity(file))) this.addFile(file, from);
  }

  addSource(source: Source, folder: string): void {
    this.sources.push(source);
    if (!isRecord(source.data)) return;
    for (const file of dataFilesOf(source, folder)) this.known.dataFiles.add(identity(file));
    const { include } = source.data;
    // The schema reports an `include` that is not a path.
    [include].flat().forEach((named, index) => {
      if (typeof named !== 'string' || named === '') return;
      this.addPath(pathFrom(folder, named), source.locate(Array.isArray(include) ? ['include', index] : ['include']));
    });
  }

  private addFile(file: string, from?: Place): void {
    const id = identity(file);
    if (this.seen.has(id)) return;
    this.seen.add(id);
    let document = this.known.documents.get(id);
    if (!document) {
      const problems: Problem[] = [];
      document = { source: readDocument(file, problems, from), problems };
      this.known.documents.set(id, document);
    }
    for (const problem of document.problems) this.problems.push(problem);
    if (document.source) this.addSource(document.source, dirname(file));
  }

  private list(folder: string, visited: Set<string>, from?: Place): string[] {
    const id = identity(folder);
    if (visited.has(id)) return [];
    visited.add(id);
    let names: string[];
    try {
      names = readdirSync(folder).filter((name) => !SKIPPED.test(name));
    } catch (error) {
      this.problems.push(cannotRead(folder, whyUnreadable(error), from));
      return [];
    }
    if (visited.size > 1 && names.some((name) => MODEL.test(name))) return [];
    // Sorted by code unit, so that the order is the same in every locale.
    names.sort().sort((a, b) => Number(MAIN.test(b)) - Number(MAIN.test(a)));
    return names.flatMap((name) => {
      const path = join(folder, name);
      if (isFolder(path)) return this.list(path, visited, from);
      return DOCUMENT.test(name) && !MODEL.test(name) ? [path] : [];
    });
  }
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** The same for every path and link to one file. */
function identity(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}
