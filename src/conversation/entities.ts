import { formatPlace, type Place, type Problem } from '../errors.js';
import type { EntityFinder } from '../values/entity.js';
import { wordsOf } from '../values/entities/words.js';
import { gazetteer, type Spelling } from '../values/entities/gazetteer.js';
import { regexFinder } from '../values/entities/regex.js';
import { isRecord } from '../record.js';
import { Cursor } from './cursor.js';
import { isDocument, readDocument } from './files/document.js';
import { pathFrom } from './files/gather.js';
import { readValueRows } from './files/values.js';
import { tryPattern } from './lists.js';
import { parse } from './parse.js';
import { filledText, many } from './scalars.js';

type Written = Spelling & { readonly place: () => Place };

const synonyms = many(filledText);
const SLASHED = /^\/.+\/[a-z]*$/s;

/** An entity is values with synonyms, a list of values, a file of either, or a regex. */
export function compileEntity(at: Cursor, folder: string, warnings: Problem[]): EntityFinder | undefined {
  const { value } = at;
  const sole = (key: string): string | RegExp | undefined => {
    const inner = isRecord(value) && Object.keys(value).length === 1 ? value[key] : undefined;
    return typeof inner === 'string' || inner instanceof RegExp ? inner : undefined;
  };
  const regex = value instanceof RegExp || (typeof value === 'string' && SLASHED.test(value)) ? value : sole('regex');
  if (regex !== undefined) return tryPattern(at, () => regexFinder(regex));
  const before = at.problems.length;
  const file = typeof value === 'string' ? value : sole('file');
  if (typeof file === 'string' && !/\.\w+$/.test(file)) {
    return at.report(
      `${JSON.stringify(file)} is not a file's name. Write a regex as '/like this/', and values as [a, b].`,
    );
  }
  const spellings = typeof file === 'string' ? spellingsInFile(pathFrom(folder, file), at, warnings) : spellingsAt(at);
  if (spellings.length === 0 && at.problems.length === before) at.report('this entity has no values. Give it some.');
  reportClashes(spellings, at);
  return gazetteer(spellings);
}

function spellingsAt(list: Cursor): Written[] {
  return list.items.flatMap((at) => {
    if (!isRecord(at.value)) return spell(parse(filledText, at), [], () => at.place);
    return at.entries.flatMap(([value, item]) => spell(value, parse(synonyms, item) ?? [], () => item.keyPlace));
  });
}

function spellingsInFile(file: string, from: Cursor, warnings: Problem[]): Written[] {
  const { problems, place } = from;
  if (isDocument(file)) {
    const source = readDocument(file, problems, place);
    return source ? spellingsAt(new Cursor(source, problems)) : [];
  }
  return readValueRows(file, problems, warnings, place).flatMap(({ cells: [value, ...others], place: row }) =>
    spell(value, others, () => row),
  );
}

function spell(value: string | undefined, others: readonly string[], place: () => Place): Written[] {
  return value === undefined ? [] : [value, ...others].map((text) => ({ text: text.trim().normalize(), value, place }));
}

function reportClashes(spellings: readonly Written[], at: Cursor): void {
  const owners = new Map<string, Written>();
  for (const spelling of spellings) {
    const { text, value, place } = spelling;
    const owner = owners.get(text) ?? spelling;
    owners.set(text, owner);
    const name = JSON.stringify(text);
    if (!/[a-z\d]/i.test(text) && wordsOf(text).length === 0) at.report(`${name} has no letters to find.`, place());
    if (owner.value === value) continue;
    at.report(
      `${name} already means ${JSON.stringify(owner.value)}, at ${formatPlace(owner.place())}. Keep one.`,
      place(),
    );
  }
}
