import { readdirSync, statSync, type Stats } from 'node:fs';
import { dirname, join } from 'node:path';
import { readText } from '../../conversation/files/decode.js';
import { dataFilesOf, DOCUMENT, gatherSources, pathFrom } from '../../conversation/files/gather.js';
import type { Source } from '../../conversation/files/source.js';
import type { Place, Problem } from '../../errors.js';
import { isRecord } from '../../record.js';

const SKIPPED = /^(\.|node_modules$)/;

/** The files that make a bot, as they were at one moment. Those that it names but that are missing count too. */
export class BotFiles {
  private readonly roots: Set<string>;
  private readonly files = new Set<string>();
  private readonly lines = new Map<string, string[]>();

  constructor(path: string) {
    const problems: Problem[] = [];
    this.roots = new Set([path]);
    for (const source of gatherSources(path, problems)) this.add(source);
    for (const { file } of problems) this.files.add(file);
  }

  /** Differs once a file is saved, added or removed. It goes by path, so a save by rename is seen like any other. */
  stamp(): string {
    return this.paths()
      .map((path) => `${path} ${stampOf(path)}`)
      .join('\n');
  }

  bytes(): number {
    return this.paths().reduce((sum, path) => sum + (statsOf(path)?.size ?? 0), 0);
  }

  lineAt({ file, line }: Place): string | undefined {
    return line === undefined ? undefined : this.lines.get(file)?.[line - 1]?.trim();
  }

  /** Keeps the text of a file that `lineAt` will be asked about. */
  remember(file: string): void {
    if (!this.lines.has(file)) this.lines.set(file, readText(file, [])?.split('\n') ?? []);
  }

  private paths(): string[] {
    return [...new Set([...this.files, ...[...this.roots].flatMap(documentsAt)])];
  }

  private add(source: Source): void {
    const { file, data } = source;
    this.files.add(file);
    this.remember(file);
    for (const path of dataFilesOf(source, dirname(file))) this.roots.add(path);
    for (const named of isRecord(data) ? [data.include].flat() : []) {
      if (typeof named === 'string' && named !== '') this.roots.add(pathFrom(dirname(file), named));
    }
  }
}

function documentsAt(path: string): string[] {
  try {
    return readdirSync(path, { withFileTypes: true })
      .filter(({ name }) => !SKIPPED.test(name))
      .flatMap((entry) => {
        if (entry.isDirectory()) return documentsAt(join(path, entry.name));
        return DOCUMENT.test(entry.name) ? [join(path, entry.name)] : [];
      });
  } catch {
    return [path];
  }
}

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

function stampOf(path: string): string {
  const stats = statsOf(path);
  if (!stats) return 'missing';
  // A folder's times change with every swap file and cache.
  return stats.isDirectory() ? 'folder' : `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
}
