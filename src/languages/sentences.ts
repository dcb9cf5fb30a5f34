import { language as english } from './en/words.js';
import { languageOf } from './index.js';
import type { SentenceWords } from './language.js';
import { isAnyOf, matchesAnyOf } from './pooled.js';

/** Closing marks with the quotes and brackets after them, or line breaks. */
const BREAK = /[.!?…。！？؟।]+["'”’»)\]」』]*|[\n\r\u2028\u2029]+/g;

const isAbbreviatedBeforeNumber = isAnyOf(({ sentences }) => sentences?.beforeNumber);
const mayEnd = isAnyOf(({ sentences }) => sentences?.mayEnd);
const opens = matchesAnyOf(
  ({ sentences }) => sentences?.openers,
  (opener) => new RegExp(`^${opener}\\b`),
);
const ENGLISH_OPENER = new RegExp(`^(?:${english.sentences.openers.join('|')})\\b`);

/** Whether a full stop between these stretches of text ends a sentence. */
function stopEnds(before: string, after: string, own: SentenceWords): boolean {
  const word = /[\p{L}\p{N}.']*$/u.exec(before)?.[0] ?? '';
  const lower = word.toLowerCase();
  if (english.sentences.abbreviations.includes(lower) || own.abbreviations?.includes(lower)) return false;
  if (/^\d/.test(after) && isAbbreviatedBeforeNumber(lower)) return false;
  if (/(?:^|\n) *\d\d?$/.test(before) && !ENGLISH_OPENER.test(after)) return false;
  const ordinal = own.dottedOrdinals && /^\d\d?(?:\.\d\d?)?$/.test(word);
  const unclear = ordinal || /^(?:\d*\p{L}(?:\.\p{L})+|\p{L})$/u.test(lower) || mayEnd(lower);
  return !unclear || opens(after);
}

function ends(text: string, start: number, mark: string, own: SentenceWords): boolean {
  if (/[\n\r\u2028\u2029。！？]/.test(mark)) return true;
  const rest = text.slice(start + mark.length, start + mark.length + 24);
  if (/^[?!]+$/.test(mark) && /^\p{Lu}\p{Ll}*[\s'’]/u.test(rest)) return true;
  if (!/^[\s¿¡]/.test(rest)) return false;
  const after = rest.trimStart();
  // A pause or a quotation, with the sentence going on after it.
  if (/\.\.|…|["'”’»)\]]/.test(mark)) return !/^[\p{Ll}\d]/u.test(after) || /^[?!]+\.+$/.test(mark);
  return mark !== '.' || stopEnds(text.slice(Math.max(0, start - 24), start), after, own);
}

/** The sentences of a message, as trimmed slices of it. A message with no break is given back whole. */
export function splitSentences(text: string, language: string): string[] {
  const own = languageOf(language).sentences ?? {};
  const breaks = [...text.matchAll(BREAK)].filter(({ 0: mark, index }) => ends(text, index, mark, own));
  const starts = [0];
  let from = 0;
  let begun = false;
  for (const end of [...breaks.map(({ 0: mark, index }) => index + mark.length), text.length]) {
    // A piece with no words, such as an emoji, stays with its neighbour.
    const worded = /[\p{L}\p{N}]/u.test(text.slice(from, end));
    if (worded && begun) starts.push(from);
    begun ||= worded;
    from = end;
  }
  return starts.length === 1 ? [text] : starts.map((start, at) => text.slice(start, starts[at + 1]).trim());
}
