import type { Later, Response } from '../engine/model.js';
import type { Place, Problem } from '../errors.js';
import { languageOf } from '../languages/index.js';
import { isRecord } from '../record.js';
import { suggest } from '../text/suggest.js';
import type { Cursor } from './cursor.js';
import { parse, parseMap } from './parse.js';
import { compileSay } from './say.js';
import { duration, flag } from './scalars.js';
import { handOffSchema, laterSchema } from './schema.js';
import { compileText } from './template.js';

const HAND_OFF_WAIT = 600_000;

/** A response's name, where a timer or `greeting` gives it. */
export interface NameUse {
  readonly name: string;
  readonly place: Place;
}

export function compileLater(at: Cursor, language: string, uses: NameUse[]): Later | undefined {
  const before = at.problems.length;
  const data = parseMap(laterSchema, at);
  if (!data || at.problems.length > before) return undefined;
  if (data.run === undefined) return at.report('"later" needs "run", the name of a response.');
  if ((data.after === undefined) === (data.at === undefined))
    return at.report('"later" needs one of "after" and "at".');
  const kind = data.after === undefined ? 'at' : 'after';
  const written = at.to(kind);
  const isFixed = kind === 'after' && !/\{[{%]/.test(data.after ?? '');
  const source = isFixed ? `${parse(duration, written)}ms` : (data[kind] as string);
  uses.push({ name: data.run, place: at.to('run').place });
  return { run: data.run, kind, time: compileText(source, written, language) };
}

export function compileHandOff(at: Cursor, language: string): Response['handOff'] {
  if (at.value === undefined) return undefined;
  const data = isRecord(at.value) ? parseMap(handOffSchema, at) : parse(flag, at) && {};
  if (!data) return undefined;
  const { wait = HAND_OFF_WAIT, say }: { wait?: number; say?: unknown } = data;
  if (say !== undefined) return { wait, say: compileSay(at.to('say'), language) };
  const text = (languageOf(language).steering ?? languageOf('en').steering)?.nobodyAnswered ?? '';
  return { wait, say: [{ text: compileText(text, at, language), buttons: [] }] };
}

export function unknownNames(uses: readonly NameUse[], responses: readonly Response[]): Problem[] {
  if (uses.length === 0) return [];
  const names = new Set(responses.map(({ name }) => name));
  return uses.flatMap(({ name, place }) => {
    if (names.has(name)) return [];
    const fix = suggest(name, names) || " Give a response's `name` here.";
    return { ...place, message: `no response ${JSON.stringify(name)}.${fix}` };
  });
}
