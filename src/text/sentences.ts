import { languageCode } from './stem.js';

/** Closing marks with the quotes and brackets after them, or line breaks. */
const BREAK = /[.!?…。！？؟।]+["'”’»)\]」』]*|[\n\r\u2028\u2029]+/g;
const words = (list: string): ReadonlySet<string> => new Set(list.split(' '));

const ABBREVIATIONS = words('mr mrs ms dr prof st mt jr sr vs approx ca cf dept tel nr ave rd inc ltd incl');
const BY_LANGUAGE = new Map([
  ['de', words('hr fr str bzw evtl ggf inkl vgl bspw zzgl')],
  ['fr', words('mme mlle av bd env ex')],
  ['es', words('sra srta dra ud uds av avda ej núm')],
  ['pt', words('sra dra av ex')],
  ['it', words('sig dott ing avv es')],
  ['nl', words('dhr mevr bijv')],
  ['ru', words('ул им тел руб стр')],
]);
/** Abbreviations only where a number follows: "No. 5", but "No. Thanks." */
const BEFORE_NUMBER = words('no nos fig vol pp ext apt kl jan feb mar apr jun jul aug sep sept oct nov dec');
/** Languages that write "3." for "3rd". */
const DOTTED_ORDINALS = words('de da no nb nn fi cs sk pl hu tr hr sl sr et lv is');
const OPENER = /^(?:I|How|What|When|Where|Who|Why|Which|Can|Could|Is|Are|Do|Does|Will|Would|We|Thanks|Thank|Please)\b/;
const GERMAN_OPENER = /^(?:Ich|Wir|Wie|Was|Wann|Wo|Wer|Warum|Kann|Können|Ist|Haben|Gibt|Geht|Danke|Bitte)\b/;

/** Whether a full stop between these stretches of text ends a sentence. */
function stopEnds(before: string, after: string, language: string): boolean {
  const word = /[\p{L}\p{N}.']*$/u.exec(before)?.[0] ?? '';
  const lower = word.toLowerCase();
  if (ABBREVIATIONS.has(lower) || BY_LANGUAGE.get(language)?.has(lower) || /^(?:e\.g|i\.e)$/.test(lower)) return false;
  if (BEFORE_NUMBER.has(lower) && /^\d/.test(after)) return false;
  if (/(?:^|\n) *\d\d?$/.test(before) && !OPENER.test(after)) return false;
  const ordinal = DOTTED_ORDINALS.has(language) && /^\d\d?(?:\.\d\d?)?$/.test(word);
  const unclear = ordinal || /^(?:\d*\p{L}(?:\.\p{L})+|\p{L}|etc|usw|ph\.d)$/u.test(lower);
  return !unclear || OPENER.test(after) || GERMAN_OPENER.test(after);
}

function ends(text: string, start: number, mark: string, language: string): boolean {
  if (/[\n\r\u2028\u2029。！？]/.test(mark)) return true;
  const rest = text.slice(start + mark.length, start + mark.length + 24);
  if (/^[?!]+$/.test(mark) && /^\p{Lu}\p{Ll}*[\s'’]/u.test(rest)) return true;
  if (!/^[\s¿¡]/.test(rest)) return false;
  const after = rest.trimStart();
  // A pause or a quotation, with the sentence going on after it.
  if (/\.\.|…|["'”’»)\]]/.test(mark)) return !/^[\p{Ll}\d]/u.test(after) || /^[?!]+\.+$/.test(mark);
  return mark !== '.' || stopEnds(text.slice(Math.max(0, start - 24), start), after, language);
}

/** The sentences of a message, as trimmed slices of it. A message with no break is given back whole. */
export function splitSentences(text: string, language: string): string[] {
  const base = languageCode(language);
  const breaks = [...text.matchAll(BREAK)].filter(({ 0: mark, index }) => ends(text, index, mark, base));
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
