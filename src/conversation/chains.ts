import { wordsIn } from '../engine/form/cues.js';
import { NOT_FOUND } from '../engine/host/contract.js';
import { CONFIRM, blankResponse, type List, type Response, type Slot } from '../engine/model.js';
import { languageOf } from '../languages/index.js';
import { FREE_TEXT } from '../values/entity.js';
import { compileBounds } from './bounds.js';
import type { Cursor } from './cursor.js';
import { emptyList, type ListCompiler } from './lists.js';
import { readMarkUp } from './mark-up.js';
import { parseMap } from './parse.js';
import { compileButtons, compileSay, isSay } from './say.js';
import { chainSchema, effectsSchema, slotSchema, type ChainData } from './schema.js';
import { compileCondition } from './template.js';

const KEYWORDS = ['stay', 'end', 'read'];
const FORM_RETRIES = 3;
const FORM_KEYS = ['confirm', 'done', 'declined'] as const;

export interface DeclaredChain {
  readonly list: List;
  readonly at: Cursor;
  readonly data: ChainData;
  readonly responses: Cursor;
}

/** Chains exist before any is filled, as they may refer to each other. */
export function declareChain(name: string, at: Cursor): DeclaredChain {
  if (KEYWORDS.includes(name)) at.report(`"${name}" has a meaning of its own. Rename this chain.`, at.keyPlace);
  const bare = Array.isArray(at.value);
  const before = at.problems.length;
  const data = (bare ? undefined : parseMap(chainSchema, at)) ?? {};
  if (!bare && !data.responses && !data.slots && at.problems.length === before) {
    at.report(`chain ${JSON.stringify(name)} needs "responses" or "slots".`, at.keyPlace);
  }
  const responses = bare ? at : at.to('responses');
  return { list: emptyList(name, at.keyPlace, [responses]), at, data, responses };
}

export function fillChain({ list, at, data, responses }: DeclaredChain, compiler: ListCompiler, root: List): void {
  compiler.fill(list, [responses]);
  list.inherits = data.inherit;
  if (data.inherit && data.slots)
    at.to('inherit').report('a form cannot inherit. Give responses "anywhere: true" instead.');
  list.retries = data.retries ?? (data.slots || data.giveUp ? FORM_RETRIES : undefined);
  if (list.retries !== undefined) {
    // Ending in silence would leave the user guessing, and any text of ours would be in the wrong language.
    const say = root.responses.find(({ name, when }) => name === NOT_FOUND && !when)?.say ?? [];
    list.giveUp = ending('giveUp', at, compiler) ?? { ...blankResponse('giveUp', list.place), say };
    if (list.giveUp.next === 'stay') at.to('giveUp', 'next').report('giving up cannot stay. Remove this.');
  }
  if (!data.slots) {
    for (const key of FORM_KEYS) if (data[key] !== undefined) at.to(key).report(`"${key}" needs "slots".`);
    return;
  }
  const slots = at.to('slots').entries.flatMap(([name, slot]) => compileSlot(name, slot, compiler) ?? []);
  if (at.to('slots').entries.length === 0) at.to('slots').report('"slots" is empty. Add one, or remove it.');
  const done = ending('done', at, compiler) ?? blankResponse('done', list.place);
  const declined = ending('declined', at, compiler);
  if (data.confirm === undefined) {
    if (declined) at.to('declined').report('"declined" needs "confirm", the question that is declined.');
    list.form = { slots, done };
    return;
  }
  const confirm = compileConfirm(at.to('confirm'), compiler.names.language);
  list.form = { slots, confirm, done, declined: declined ?? plainDeclined(list, compiler.names.language) };
}

/** Silent in a language that has no text for it. */
function plainDeclined({ place }: List, language: string): Response {
  const source = languageOf(language).steering?.declined ?? '';
  return { ...blankResponse('declined', place), say: [{ text: { source, place, render: () => source }, buttons: [] }] };
}

function compileConfirm(at: Cursor, language: string): Slot {
  const ask = compileSay(at, language);
  return {
    name: CONFIRM,
    place: at.keyPlace,
    type: 'boolean',
    ask,
    invalid: [],
    buttons: [],
    examples: [],
    after: [],
    before: [],
  };
}

/** `done`, `declined`, `giveUp` and `onError` take a response's effects, or just what to say. */
export function ending(name: string, chain: Cursor, compiler: ListCompiler): Response | undefined {
  const at = chain.to(name);
  if (at.value === undefined) return undefined;
  if (isSay(at.value)) return { ...blankResponse(name, at.place), say: compileSay(at, compiler.names.language) };
  return compiler.response(parseMap(effectsSchema, at) ?? {}, at, name);
}

function compileSlot(name: string, at: Cursor, compiler: ListCompiler): Slot | undefined {
  const { language } = compiler.names;
  const before = at.problems.length;
  const data = parseMap(slotSchema, at);
  if (!data) return undefined;
  const { type = FREE_TEXT, prefer, region, integer, many, optional, secret, title, retries, validate } = data;
  if (data.ask === undefined && at.problems.length === before) {
    at.report(`slot ${JSON.stringify(name)} needs "ask", its question.`, at.keyPlace);
  }
  if (prefer && !type.startsWith('date')) at.to('prefer').report('"prefer" is for date and datetime slots. Remove it.');
  compiler.typeUses.push({ type, place: at.to('type').place });
  const says = (key: 'ask' | 'invalid'): Slot['ask'] =>
    data[key] === undefined ? [] : compileSay(at.to(key), language);
  const cues = (written: readonly string[] = []): string[][] => written.map(wordsIn).filter((cue) => cue.length > 0);
  return {
    ...{ name, place: at.keyPlace, type, prefer, region, integer, many, optional, secret, title, retries, validate },
    ...compileBounds(data, type, type === 'number' || !compiler.names.entities.has(type), at, language),
    open: data.open,
    ask: says('ask'),
    invalid: says('invalid'),
    buttons: compileButtons(at.to('buttons'), language),
    examples: (data.examples ?? []).map((text, index) => ({
      ...readMarkUp(text),
      place: at.to('examples', index).place,
    })),
    after: cues(data.after),
    before: cues(data.before),
    when: data.when === undefined ? undefined : compileCondition(data.when, at.to('when'), language),
  };
}
