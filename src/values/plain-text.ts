export interface Span {
  readonly start: number;
  readonly end: number;
}

const DIGIT = /\p{Nd}/u;
const MARKS = new Map(Object.entries({ '−': '-', '’': "'", '\u00a0': ' ', '\u202f': ' ' }));

/** Lower case with ASCII digits and signs. Every character keeps its offset. */
export function plainText(raw: string): string {
  return raw.replace(/[A-Z]+|[^ -~]/g, (found) => {
    const code = found.charCodeAt(0);
    if (code >= 0xff01 && code <= 0xff5e && found !== '，') return String.fromCharCode(code - 0xfee0).toLowerCase();
    if (DIGIT.test(found)) return digitOf(code);
    const lower = found.toLowerCase();
    return MARKS.get(found) ?? (lower.length === found.length ? lower : found);
  });
}

/** Unicode lays out each script's digits in a row, from zero. */
function digitOf(code: number): string {
  let value = 0;
  while (DIGIT.test(String.fromCharCode(code - value - 1))) value++;
  return String(value % 10);
}

export const spanOf = (match: RegExpExecArray): Span => ({ start: match.index, end: match.index + match[0].length });

/** Hides the spans from later readers, keeping offsets. */
export function blank(text: string, spans: readonly Span[]): string {
  if (spans.length === 0) return text;
  const characters = text.split('');
  for (const { start, end } of spans) characters.fill('|', start, end);
  return characters.join('');
}

export const inOrder = <T extends Span>(spans: readonly T[]): T[] => spans.toSorted((a, b) => a.start - b.start);

/** A tag that Intl knows, since for any other it would use the machine's locale. */
export function knownLocale(language: string): string {
  try {
    return Intl.NumberFormat.supportedLocalesOf(language.replaceAll('_', '-'))[0] ?? 'en';
  } catch {
    return 'en';
  }
}

/** Works out `make` once for each language. */
export function perLanguage<T>(make: (language: string) => T): (language: string) => T {
  const made = new Map<string, T>();
  return (language) => {
    const value = made.get(language) ?? make(language);
    made.set(language, value);
    return value;
  };
}

/** A letter of a script that puts spaces between words, as regex source. */
export const LETTER = String.raw`(?:(?![\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}\p{sc=Thai}])[\p{L}\p{M}_])`;
