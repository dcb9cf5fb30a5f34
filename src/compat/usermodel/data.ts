import { join, resolve } from 'node:path';
import { findFile, readData } from '../../../plugins/usermodel/data-file.js';
import { chooseLocale, listLocales } from '../../../plugins/usermodel/locales.js';
import { readLogistic } from '../../../plugins/usermodel/logistic.js';
import { readModel, readPrior, type Matrix, type Prior } from '../../../plugins/usermodel/model.js';

let current: { readonly locale: string; readonly path: string } | undefined;

const folderOf = (directory?: string): string => resolve(directory || (current?.path ?? 'locales'));

function select(locale?: string, directory?: string): { locale: string; path: string } {
  const path = folderOf(directory);
  // A folder from `repartee train` may have `en` alone.
  const first = (): string => (listLocales(path).includes('default') ? 'default' : 'en');
  return (current = { locale: chooseLocale(path, locale || (current?.locale ?? first())), path });
}

function localeFolder(locale?: string, directory?: string): string {
  const chosen = select(locale, directory);
  return join(chosen.path, chosen.locale);
}

/** Chooses the nearest locale and returns its name. `directory` is remembered, and starts as `./locales`. */
export function setLocaleSync(locale?: string, directory?: string): string {
  return select(locale, directory).locale;
}

export function getLocalesSync(directory?: string): string[] {
  return listLocales(folderOf(directory));
}

export function getLocaleInfo(): { locale: string; locales: string[]; path: string } {
  const { locale, path } = select();
  return { locale, locales: listLocales(path), path };
}

/** The file's path without its ending, as `wrappedJSONReadSync` takes it. */
export function priorFileLocation(locale?: string, directory?: string): string {
  return join(localeFolder(locale, directory), 'prior');
}

export function matrixFileLocation(locale?: string, directory?: string): string {
  return join(localeFolder(locale, directory), 'logPwGc');
}

/** The data in a file, whose path may lack `.js` or `.json`. */
export function wrappedJSONReadSync(path: string): unknown {
  return readData(path).data;
}

export function getPriorDataSync(locale?: string, directory?: string): Prior {
  return readPrior(localeFolder(locale, directory));
}

export function getMatrixDataSync(locale?: string, directory?: string): Matrix {
  return readModel(localeFolder(locale, directory)).matrix;
}

export function getAdsRelevanceModel(locale?: string, directory?: string): Record<string, number> {
  // The package's manual gives the first name, and its code the second.
  const path = join(localeFolder(locale, directory), 'adsRelevance');
  return weightsIn(findFile(`${path}Model`) ?? path);
}

export function getNotificationsModel(locale?: string, directory?: string): Record<string, number> {
  return weightsIn(join(localeFolder(locale, directory), 'notificationModel'));
}

function weightsIn(path: string): Record<string, number> {
  const { intercept, weights } = readLogistic(path);
  return { 0: intercept, ...Object.fromEntries(weights) };
}
