import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { pathFrom } from '../../conversation/files/gather.js';
import { conversationError } from '../../errors.js';
import type { TestFile } from './read.js';

const TEST_FILE = /\.test\.ya?ml$/i;
const EXTENSIONS = ['.yaml', '.yml', '.json'];

/** The files named, and the test files in the folders named, each once. Links to folders are not followed. */
export function findTestFiles(paths: readonly string[]): string[] {
  const files = paths.flatMap((path) => (statSync(path).isDirectory() ? search(path) : [path]));
  return [...new Map(files.map((file) => [existsSync(file) ? realpathSync(file) : file, file])).values()];
}

function search(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? search(path) : TEST_FILE.test(entry.name) ? [path] : [];
    });
}

/** The bot that a test file names, or else the one that it lies beside. */
export function findBot({ file, bot }: TestFile): string {
  const folder = dirname(file);
  if (bot) {
    const path = pathFrom(folder, bot.path);
    if (existsSync(path)) return path;
    throw conversationError([{ ...bot.place, message: `there is no ${path}. The path is relative to this file.` }]);
  }
  const document = (stem: string): string | undefined => EXTENSIONS.map((end) => stem + end).find(existsSync);
  const folders = /^tests?$/i.test(basename(resolve(folder))) ? [folder, join(folder, '..')] : [folder];
  for (const near of folders) {
    const namesake = TEST_FILE.test(file) && document(join(near, basename(file).replace(TEST_FILE, '')));
    if (namesake) return namesake;
    if (document(join(near, 'bot'))) return near;
  }
  throw conversationError([{ file, message: 'no bot lies beside this file. Name one with `bot:` or --bot.' }]);
}

/** A file's modules as paths from anywhere. Packages keep their names. */
export function findModules({ file, modules }: TestFile): string[] {
  return modules.map((name) => {
    const path = pathFrom(dirname(file), name);
    return name.startsWith('.') || existsSync(path) ? resolve(path) : name;
  });
}
