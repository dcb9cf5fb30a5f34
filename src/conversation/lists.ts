import { NOT_FOUND } from '../engine/host/contract.js';
import { blankResponse, type Example, type List, type Response, type TypeUse } from '../engine/model.js';
import type { ResponseDefinition } from '../engine/types.js';
import { formatPlace, type Place } from '../errors.js';
import { compileCommand } from '../match/commands/command.js';
import { PatternError, type Pattern } from '../match/pattern.js';
import { compilePhrase } from '../match/phrases/phrase.js';
import { isRecord } from '../record.js';
import { suggest } from '../text/suggest.js';
import { isCode, type Cursor } from './cursor.js';
import { readMarkUp } from './mark-up.js';
import { compileHandOff, compileLater, type NameUse } from './outreach.js';
import { parse, parseMap } from './parse.js';
import { compileSay } from './say.js';
import { filledText, typed } from './scalars.js';
import { exampleSchema, responseSchema, stepSchema, type ResponseData } from './schema.js';
import { compileCondition, compileText, compileValue } from './template.js';

/** In keys and indexes, as for files. */
const DEEPEST = 100;

/** What a list may refer to. */
export interface Names {
  readonly language: string;
  readonly rules: ReadonlyMap<string, string>;
  readonly chains: ReadonlyMap<string, List>;
  readonly entities: ReadonlyMap<string, unknown>;
}

export function emptyList(name: string | null, place: Place, written: readonly Cursor[]): List {
  const [only] = written;
  const whole = written.length === 1 && Array.isArray(only?.value);
  const definition = whole ? only.value : written.flatMap((at) => at.items.map((item) => item.value));
  return { name, place, responses: [], definition: definition as ResponseDefinition[] };
}

/** Runs `compile`, and reports a faulty pattern at `at`. */
export function tryPattern<Result>(at: Cursor, compile: () => Result): Result | undefined {
  try {
    return compile();
  } catch (error) {
    if (error instanceof PatternError) return at.report(error.message);
    throw error;
  }
}

function compileExample(at: Cursor): Example | undefined {
  const { text, attributes } =
    (isRecord(at.value) ? parseMap(exampleSchema, at) : { text: parse(filledText, at), attributes: undefined }) ?? {};
  if (text === undefined) return undefined;
  if (!isRecord(attributes)) return { ...readMarkUp(text), place: at.place };
  return {
    ...readMarkUp(text),
    place: at.place,
    attributes: isCode(at.source) ? attributes : (typed(attributes) as typeof attributes),
  };
}

/** Turns written responses into the model's. */
export class ListCompiler {
  /** The lists that were written in place, under a `read`. */
  readonly inPlace: List[] = [];
  readonly typeUses: TypeUse[] = [];
  readonly nameUses: NameUse[] = [];
  /** Lists in code may be shared, or contain themselves. */
  readonly #seen = new Map<unknown, List>();

  constructor(readonly names: Names) {}

  fill(list: List, written: readonly Cursor[]): List {
    const unconditional = new Map<string, Response>();
    const withKeywords = new Map<string, Response>();
    // Classifiers know a response by its name, and an `anywhere` one is heard beside those of other lists.
    const prefix = list.name === null ? '' : `${list.name}/`;
    for (const at of written.flatMap((cursor) => cursor.items)) {
      const data = parseMap(responseSchema, at);
      if (!data) continue;
      const response = this.response(data, at, data.name ?? `${prefix}response-${list.responses.length + 1}`);
      const twin = unconditional.get(response.name);
      if (twin && !isCode(at.source)) {
        const name = JSON.stringify(response.name);
        at.to('name').report(
          `${name} is also at ${formatPlace(twin.place)}. Rename one, or give the first a \`when\`.`,
        );
      }
      const keyed = withKeywords.get(response.name);
      if (response.keywords.length > 0) withKeywords.set(response.name, response);
      if (keyed && response.keywords.length > 0 && keyed.keywords.join(';') !== response.keywords.join(';')) {
        const other = formatPlace(keyed.place);
        at.to('keywords').report(`responses of one name share their keywords, and ${other} has others. Rename one.`);
      }
      if (data.when === undefined) unconditional.set(response.name, response);
      list.responses.push(response);
    }
    return list;
  }

  response(data: ResponseData, at: Cursor, name: string): Response {
    const { language } = this.names;
    const handler = data.response === 'read' ? undefined : data.response;
    const read = this.#read(data.read === undefined ? at.to('responseList') : at.to('read'), name);
    // Craneo's lists leave it to the handler whether `responseList` is read.
    const alwaysReads = read !== undefined && (data.read !== undefined || handler === undefined);
    if (handler && data.action) at.to('action').report('give "action" or "response", not both.');
    if (data.response === 'read' && !read) at.to('response').report(`'read' needs a "responseList" to read.`);
    if (alwaysReads && data.next)
      at.to('next').report('"next" does nothing beside "read". Move it to the inner responses.');
    const handOff = compileHandOff(at.to('handOff'), language);
    if (handOff && (data.next ?? 'end') !== 'end') at.to('next').report('a hand-off ends every chain. Remove "next".');
    return {
      name,
      place: at.place,
      ...this.#patterns(data, at, name),
      keywords: (data.keywords ?? []).filter((slot) => slot.length > 0),
      examples: at.to('examples').items.flatMap((item) => compileExample(item) ?? []),
      title: data.title === undefined ? undefined : compileText(data.title, at.to('title'), language),
      anywhere: data.anywhere ?? false,
      ...this.#effects(data, at),
      action: data.action ?? handler,
      steps: data.steps && at.to('steps').items.map((item) => this.#step(item, name)),
      next: this.#next(data.next, at),
      later: data.later && at.to('later').items.flatMap((item) => compileLater(item, language, this.nameUses) ?? []),
      handOff,
      read,
      alwaysReads,
    };
  }

  #step(at: Cursor, name: string): Response {
    const data = parseMap(stepSchema, at) ?? {};
    return { ...blankResponse(name, at.place), ...this.#effects(data, at) };
  }

  #effects(data: ResponseData, at: Cursor): Pick<Response, 'when' | 'set' | 'action' | 'say'> {
    const { language } = this.names;
    return {
      when: data.when === undefined ? undefined : compileCondition(data.when, at.to('when'), language),
      set: data.set ? at.to('set').entries.map(([key, value]) => [key, compileValue(value, language)]) : [],
      action: data.action,
      say: data.say === undefined ? [] : compileSay(at.to('say'), language),
    };
  }

  #patterns(data: ResponseData, at: Cursor, name: string): Pick<Response, 'patterns' | 'patternPlaces'> {
    const patterns: Pattern[] = [];
    const patternPlaces: Place[] = [];
    const add = (cursor: Cursor, compile: () => Pattern): void => {
      if (name === NOT_FOUND && !isCode(at.source)) return cursor.report(`${NOT_FOUND} needs no pattern. Remove it.`);
      const pattern = tryPattern(cursor, compile);
      if (!pattern) return;
      for (const type of pattern.types ?? []) this.typeUses.push({ type, place: cursor.place });
      patterns.push(pattern);
      patternPlaces.push(cursor.place);
    };
    data.commands?.forEach((command, index) => add(at.to('commands', index), () => compileCommand(command)));
    data.phrases?.forEach((text, index) => add(at.to('phrases', index), () => compilePhrase(text, this.names.rules)));
    return { patterns, patternPlaces };
  }

  #read(at: Cursor, name: string): List | undefined {
    if (at.value === undefined) return undefined;
    if (at.value === null) return at.report(`"read" is empty. Give a chain's name or a list of responses.`);
    if (typeof at.value === 'string') return this.#chain(at.value, at, []);
    if (at.path.length > DEEPEST)
      return at.report('lists are nested too deeply here. Give some a name under `chains`.');
    let list = this.#seen.get(at.value);
    if (list) return list;
    list = emptyList(name, at.place, [at]);
    this.#seen.set(at.value, list);
    this.inPlace.push(list);
    return this.fill(list, [at]);
  }

  #next(next: string | undefined, at: Cursor): Response['next'] {
    if (next === undefined || next === 'stay' || next === 'end') return next;
    return this.#chain(next, at.to('next'), ['stay', 'end']);
  }

  #chain(name: string, at: Cursor, others: readonly string[]): List | undefined {
    const { chains } = this.names;
    const fix = (): string => suggest(name, [...chains.keys(), ...others]) || ' Add it under `chains`.';
    return chains.get(name) ?? at.report(`no chain ${JSON.stringify(name)}.${fix()}`);
  }
}
