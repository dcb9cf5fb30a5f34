import { readFileSync, statSync } from 'node:fs';
import { SetupError } from 'repartee/plugin';

const COMMENT = String.raw`//[^\n]*|/\*[^]*?\*/`;
const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
const STRING_OR_COMMENT = new RegExp(`(${STRING})|${COMMENT}`, 'g');
const TOKEN = new RegExp(String.raw`(${STRING})|([\p{ID_Continue}$.+\\-]+)(\s*:)?|,(?=\s*[\]}])`, 'gu');
const EXPORT = /^(?:["']use strict["'];?\s*)?(?:module\.exports\s*=|export\s+default)/;
const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

export const refuse = (file: string, why: string): SetupError => new SetupError(`${file}: ${why}`);

export const isMap = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isNumbers = (value: unknown): value is number[] => Array.isArray(value) && value.every(Number.isFinite);

/** The file at a path that may lack its ending. */
export function findFile(path: string): string | undefined {
  return [path, `${path}.js`, `${path}.json`].find((file) => statSync(file, { throwIfNoEntry: false })?.isFile());
}

/** Reads JSON, or a module that exports one literal. The module is never run. */
export function readData(path: string): { file: string; data: unknown } {
  const file = findFile(path);
  if (!file) throw refuse(path, 'no such file, as it is or with .js or .json. Check the path.');
  try {
    const text = decode(readFileSync(file));
    return { file, data: JSON.parse(/\.[cm]?js$/i.test(file) ? toJson(text) : text) };
  } catch (error) {
    const fix = 'It must hold JSON or, in a .js file, "module.exports =" and plain data.';
    throw refuse(file, `cannot be read (${(error as Error).message}). ${fix}`);
  }
}

function decode(bytes: Buffer): string {
  const mark = bytes.toString('hex', 0, 2);
  const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}

function toJson(source: string): string {
  return source
    .replace(STRING_OR_COMMENT, (_, string?: string) => string ?? ' ')
    .trim()
    .replace(EXPORT, '')
    .replace(/;$/, '')
    .replace(TOKEN, (_, string?: string, word?: string, colon?: string) => {
      if (string) return requote(string);
      if (!word) return '';
      // Minifiers write -0.5 as -.5, and the key 1000 as 1e3.
      const plain = NUMBER.test(word) ? String(Number(word)) : word;
      return colon ? `"${plain}":` : plain;
    });
}

function requote(string: string): string {
  const respelt = (found: string): string => ({ '"': '\\"', "\\'": "'", '\\x': '\\u00' })[found] ?? found;
  return `"${string.slice(1, -1).replace(/\\.|"/g, respelt)}"`;
}

/** The `names` of a model file, each there once. */
export function namesIn(file: string, names: unknown): string[] {
  if (!Array.isArray(names) || !names.every((name): name is string => typeof name === 'string' && name !== '')) {
    throw refuse(file, '"names" must be a list of texts.');
  }
  const seen = new Set<string>();
  const twice = names.find((name) => seen.size === seen.add(name).size);
  if (twice) throw refuse(file, `the name ${JSON.stringify(twice)} is there twice. Rename one.`);
  return names;
}
