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

/** `clarify` is a flag, the question, or `{ say, margin }`. */
export function compileClarify(at: Cursor | undefined, language: string): Model['clarify'] {
  if (!at) return undefined;
  const on = at.value === null || flagOf(at.value);
  if (on === false) return undefined;
  const written = on ? {} : isRecord(at.value) ? parseMap(clarifySchema, at) : { say: parse(filledText, at) };
  const question = languageOf(language).clarify?.question ?? english.clarify.question;
  const { say = question, margin = MARGIN }: { say?: string; margin?: number } = written ?? {};
  return { text: compileText(say, at.to('say'), language), margin };
}
