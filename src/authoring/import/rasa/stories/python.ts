import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';

const LARGEST = 1_000_000;
const DEEPEST = 3;

export interface PythonClass {
  /** As `actions/actions.py:12`. */
  readonly where: string;
  readonly source: string;
}

function filesIn(place: string, depth: number): string[] {
  const stats = statSync(place, { throwIfNoEntry: false });
  if (stats?.isFile()) return place.endsWith('.py') && stats.size < LARGEST ? [place] : [];
  if (!stats?.isDirectory() || depth > DEEPEST) return [];
  return readdirSync(place)
    .sort()
    .flatMap((name) => (/^\.|venv/.test(name) ? [] : filesIn(path.join(place, name), depth + 1)));
}

/** The classes of the project that has this domain file, by the name of their action. The code is only read. */
export function pythonClasses(domainFile: string): Map<string, PythonClass> {
  const found = new Map<string, PythonClass>();
  const folder = path.dirname(domainFile);
  const root = path.basename(folder) === 'domain' ? path.dirname(folder) : folder;
  try {
    for (const file of ['actions', 'actions.py'].flatMap((name) => filesIn(path.join(root, name), 0))) {
      let line = 1;
      for (const source of readFileSync(file, 'utf8').split(/(?<=\n)(?=class )/)) {
        const name = /def name\([^]{0,400}?return\s+["']([^"'\n]+)["']/.exec(source)?.[1];
        if (name) found.set(name, { where: `${path.relative(root, file).replaceAll(path.sep, '/')}:${line}`, source });
        line += source.split('\n').length - 1;
      }
    }
  } catch {
    // Code that cannot be read costs only a pointer in a comment.
  }
  return found;
}
