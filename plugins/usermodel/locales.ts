import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { refuse } from './data-file.js';

const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
const plain = (locale: string): string => locale.toLowerCase().replaceAll('-', '_');

/** The locales in a folder, `default` first. */
export function listLocales(folder: string): string[] {
  if (!isFolder(folder)) throw refuse(folder, 'no such folder. Name the one that holds your locales.');
  return readdirSync(folder)
    .filter((name) => !name.startsWith('.') && isFolder(join(folder, name)))
    .sort((a, b) => Number(b === 'default') - Number(a === 'default') || (a < b ? -1 : 1));
}

/** Tries `en_US.UTF-8`, `en_US`, `en`, any other `en_…`, then `default`. */
export function chooseLocale(folder: string, wanted: string): string {
  const locales = listLocales(folder);
  const full = plain(wanted);
  const language = full.replace(/[_.@].*/, '');
  const named = (name: string): string | undefined => locales.find((locale) => plain(locale) === name);
  const found =
    named(full) ??
    named(full.replace(/[.@].*/, '')) ??
    named(language) ??
    locales.find((locale) => plain(locale).startsWith(`${language}_`)) ??
    named('default');
  if (found) return found;
  const held = locales.join(', ') || 'none';
  throw refuse(folder, `no locale ${JSON.stringify(wanted)} and no "default". Add one. Locales there: ${held}.`);
}
