import type { Model } from '../engine/model.js';
import { language as english } from '../languages/en/words.js';
import { languageOf } from '../languages/index.js';
import { isRecord } from '../record.js';
import type { Cursor } from './cursor.js';
import { parse, parseMap } from './parse.js';
import { filledText, flagOf } from './scalars.js';
import { clarifySchema } from './schema.js';
import { compileText } from './template.js';

const MARGIN = 0.15;
/** The least value at which a miss is offered as a guess. */
const FLOOR = 0.3;

type Written = Partial<{ say: string; sayOne: string; margin: number; floor: number }>;

/** `clarify` is a flag, the question, or `{ say, sayOne, margin, floor }`. */
export function compileClarify(at: Cursor | undefined, language: string): Model['clarify'] {
  if (!at) return undefined;
  const on = at.value === null || flagOf(at.value);
  if (on === false) return undefined;
  const written = on ? {} : isRecord(at.value) ? parseMap(clarifySchema, at) : { say: parse(filledText, at) };
  const { question, questionForOne } = { ...english.clarify, ...languageOf(language).clarify };
  const { say, sayOne, margin = MARGIN, floor = FLOOR }: Written = written ?? {};
  const text = compileText(say ?? question, at.to('say'), language);
  const textForOne = say && !sayOne ? text : compileText(sayOne ?? questionForOne, at.to('sayOne'), language);
  return { text, textForOne, margin, floor };
}
