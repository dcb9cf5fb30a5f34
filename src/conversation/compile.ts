import { dirname } from 'node:path';
import { DAY, type Limits } from '../engine/limits.js';
import { allResponses, type List, type Model, type Response } from '../engine/model.js';
import { ReparteeError, conversationError, formatPlace, formatProblem, type Problem } from '../errors.js';
import { checkRule } from '../match/phrases/phrase.js';
import { FREE_TEXT, type EntityFinder } from '../values/entity.js';
import { declareChain, ending, fillChain } from './chains.js';
import { compileClarify } from './clarify.js';
import { compileTagger, compileUses, defaultUses } from './classifier-uses.js';
import { Cursor, codeSource, isCode } from './cursor.js';
import type * as Entities from './entities.js';
import { readExamples } from './files/examples.js';
import { pathFrom } from './files/gather.js';
import type { Source } from './files/source.js';
import { ListCompiler, emptyList, tryPattern, type Names } from './lists.js';
import { unknownNames } from './outreach.js';
import { parse, parseMap } from './parse.js';
import { findReadCycles } from './read-cycles.js';
import { filledText, many } from './scalars.js';
import { fileSchema, limitsSchema, type FileData } from './schema.js';
import { teach } from './teach.js';

export interface Conversation {
  readonly model: Model;
  /** Whether the author gave it a `name`. */
  readonly named: boolean;
  readonly limits: Partial<Limits>;
  readonly sources: readonly Source[];
}

interface File {
  readonly at: Cursor;
  readonly data: FileData;
  /** What its paths are relative to. */
  readonly folder: string;
}

const ruleSchema = many(filledText);
const folderOf = (source: Source): string => (isCode(source) ? '.' : dirname(source.file));

/** Makes one bot of all the sources, or throws every mistake found, with those already in `problems`. */
export function compile(sources: readonly Source[], problems: Problem[], defaultName: string): Conversation {
  const unreadable = problems.some(({ file }) => !sources.some((source) => source.file === file));
  const misread = new Set(problems);
  const files = sources.map((source): File => {
    const at = new Cursor(source, problems);
    const data = (source.data === null ? undefined : parseMap(fileSchema, at)) ?? {};
    return { at, data, folder: folderOf(source) };
  });
  // What an unreadable file would have defined is unknown, and guessing would bury its error in false ones.
  if (unreadable || !files[0]) throw conversationError(problems);
  const { place } = files[0].at;
  const setting = <Key extends keyof FileData>(key: Key): FileData[Key] => owner(files, key)?.data[key];

  const written = (['responses', 'responseList'] as const).flatMap((key) =>
    having(files, key).map(({ at }) => at.to(key)),
  );
  if (written.length === 0 && having(files, 'examples').length === 0 && problems.length === 0) {
    problems.push({ ...place, message: 'a bot needs "responses". Add a list of them.' });
  }
  const root = emptyList(null, written[0]?.place ?? place, written);
  const chains = [...collect(files, 'chains')].map(([name, at]) => declareChain(name, at));
  const warnings: Problem[] = [];
  const entities = collectEntities(files, warnings);
  const names: Names = {
    entities,
    language: setting('language') ?? 'en',
    rules: collectRules(files),
    chains: new Map(chains.map(({ list }) => [list.name as string, list])),
  };
  const compiler = new ListCompiler(names);
  compiler.fill(root, written);
  for (const chain of chains) fillChain(chain, compiler, root);
  const lists = [root, ...names.chains.values(), ...compiler.inPlace];
  for (const { read, place } of lists.flatMap((list) => list.responses)) {
    if (read?.form) problems.push({ ...place, message: `"${read.name}" is a form. Open it with "next", not "read".` });
  }
  if (!sources.some(isCode)) problems.push(...findReadCycles(lists));

  const examples = files.flatMap(({ at, data, folder }) =>
    (data.examples ?? []).flatMap((file, i) =>
      readExamples(pathFrom(folder, file), problems, warnings, at.to('examples', i).place),
    ),
  );
  const greeting = setting('greeting');
  const greeted = owner(files, 'greeting')?.at.to('greeting');
  if (greeting && greeted) compiler.nameUses.push({ name: greeting, place: greeted.place });
  const placing = owner(files, 'classifiers');
  const tagging = owner(files, 'tagger');
  const model: Model = {
    name: setting('name') ?? defaultName,
    language: names.language,
    timezone: setting('timezone'),
    timeout: setting('timeout') ?? DAY,
    clarify: compileClarify(owner(files, 'clarify')?.at.to('clarify'), names.language),
    greeting,
    onError: compileOnError(owner(files, 'onError')?.at, compiler),
    handsOff: lists.flatMap(allResponses).some(({ handOff }) => handOff),
    sentences: setting('sentences') ?? false,
    entities,
    typeUses: compiler.typeUses,
    root,
    chains: names.chains,
    lists,
    classifiers: placing ? compileUses(placing.at.to('classifiers'), placing.folder) : defaultUses(place, '.'),
    tagger: compileTagger(tagging?.at.to('tagger'), place, tagging?.folder ?? '.'),
    warnings: warnings.concat(examples.length > 0 ? teach(examples, lists, problems) : []),
    makeList: createListMaker(names),
  };
  problems.push(
    ...unknownNames(
      compiler.nameUses,
      lists.flatMap((list) => list.responses),
    ),
  );
  const bounds = owner(files, 'limits')?.at.to('limits');
  const limits = (bounds && parseMap(limitsSchema, bounds)) ?? {};
  if (problems.length > 0) throw conversationError(withoutEchoes(problems, misread));
  return { model, named: setting('name') !== undefined, limits, sources };
}

function compileOnError(file: Cursor | undefined, compiler: ListCompiler): Response | undefined {
  const response = file && ending('onError', file, compiler);
  for (const key of ['next', 'later', 'handOff'] as const) {
    if (response?.[key]) file?.to('onError', key).report(`a failed turn saves nothing. Remove "${key}".`);
  }
  return response;
}

/** A line that could not be read gets that one error, and none for what was made of it. */
function withoutEchoes(problems: readonly Problem[], misread: ReadonlySet<Problem>): Problem[] {
  const lineOf = ({ file, line }: Problem): string => formatPlace({ file, line });
  const lines = new Set([...misread].map(lineOf));
  return problems.filter((problem) => misread.has(problem) || !lines.has(lineOf(problem)));
}

function having(files: readonly File[], key: keyof FileData): File[] {
  return files.filter(({ data }) => data[key] !== undefined);
}

/** The file that gives a setting. Others may repeat it, but not contradict it. */
function owner(files: readonly File[], key: keyof FileData): File | undefined {
  const [first, ...others] = having(files, key);
  for (const { at, data } of key === 'name' ? [] : others) {
    if (!first || JSON.stringify(data[key]) === JSON.stringify(first.data[key])) continue;
    at.to(key).report(`"${key}" is set otherwise at ${formatPlace(first.at.to(key).place)}. Keep one.`);
  }
  return first;
}

/** The entries of one top-level map, from all files. */
function collect(files: readonly File[], key: keyof FileData): Map<string, Cursor> {
  const found = new Map<string, Cursor>();
  for (const [name, at] of having(files, key).flatMap((file) => file.at.to(key).entries)) {
    const twin = found.get(name);
    if (twin) at.report(`${JSON.stringify(name)} is also at ${formatPlace(twin.keyPlace)}. Rename one.`, at.keyPlace);
    else found.set(name, at);
  }
  return found;
}

function collectRules(files: readonly File[]): Map<string, string> {
  const written = collect(files, 'rules');
  const rules = new Map([...written].map(([name, at]) => [name, parse(ruleSchema, at)?.join('|') ?? name]));
  for (const [name, at] of written) tryPattern(at, () => checkRule(name, rules));
  return rules;
}

function collectEntities(files: readonly File[], warnings: Problem[]): Model['entities'] {
  const entities = new Map<string, EntityFinder>();
  for (const [name, at] of collect(files, 'entities')) {
    if (name === FREE_TEXT)
      at.report(`"${FREE_TEXT}" is the type that takes anything. Rename this entity.`, at.keyPlace);
    const { compileEntity } = require('./entities.js') as typeof Entities;
    entities.set(name, compileEntity(at, folderOf(at.source), warnings) ?? (() => []));
  }
  return entities;
}

function createListMaker(names: Names): Model['makeList'] {
  const known = new WeakMap<object, { items: readonly unknown[]; list: List }>();
  return (definition, maker) => {
    const earlier = known.get(definition);
    const same =
      earlier?.items.length === definition.length && earlier.items.every((item, i) => item === definition[i]);
    if (same) return earlier.list;
    const problems: Problem[] = [];
    const at = new Cursor(codeSource(definition, `${maker}()`), problems);
    const list = new ListCompiler(names).fill(emptyList(maker, at.place, [at]), [at]);
    if (problems.length > 0) {
      const message = `The list that ${JSON.stringify(maker)} returned has mistakes:\n${problems.map(formatProblem).join('\n')}`;
      throw new ReparteeError('ERR_HANDLER_RESULT', message, { problems });
    }
    known.set(definition, { items: [...definition], list });
    return list;
  };
}
