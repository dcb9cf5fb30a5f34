import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const root = path.resolve(fileURLToPath(import.meta.url), '../../..');

const folders = [];
afterAll(() => {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
});

/** Writes `{ 'relative/path': text or Buffer }` into a folder. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
}

/** A new folder that holds these files, removed when the test file ends. */
export function tempFolder(files = {}) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'repartee-')));
  folders.push(folder);
  writeFiles(folder, files);
  return folder;
}

/** A `tempFolder` in which this package is installed. */
export function tempProject(files = {}) {
  const folder = tempFolder(files);
  mkdirSync(path.join(folder, 'node_modules'), { recursive: true });
  symlinkSync(root, path.join(folder, 'node_modules/repartee'), 'junction');
  return folder;
}
