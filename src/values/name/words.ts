import { names as english, PARTICLES } from '../../languages/en/names.js';
import { functionWords, languageOf } from '../../languages/index.js';
import type { Words } from '../../languages/lists.js';
import type { NameWords } from '../../languages/parts/names.js';
import type { Message } from '../../match/message.js';
import { UNSPACED } from '../../text/alphabet.js';
import { yesNoWords } from '../boolean/clauses.js';
import { perLanguage, type Span } from '../plain-text.js';
import { Lexicon } from '../reading/lexicon.js';
import { tokensIn } from '../reading/message-tokens.js';
import type { Token } from '../reading/tokens.js';

type Listed = keyof NameWords | 'fillers' | 'grammar' | 'doubtful';

/** A listed phrase, a mark, or a word with its hyphens and apostrophes: "O'Neil-Smith". */
export interface Word extends Span {
  readonly role: Listed | 'unknown' | 'initial' | 'mark';
  readonly typed: string;
  /** Whether it starts with a capital, in a message that is not all capitals. */
  readonly capital: boolean;
  /** Set where it is one letter of a script without spaces. */
  readonly script?: 'chinese' | 'unspaced';
}

const JOINERS = new Set("-'·・");
const HAN = /\p{sc=Han}/u;
const UNSPACED_LETTER = new RegExp(`^[${UNSPACED}]`, 'u');

const vocabulary = perLanguage((language) => {
  const lexicon = new Lexicon<Listed>();
  const add = (role: Listed, list: Iterable<string> = []): void => {
    for (const phrase of list) {
      const marked = phrase.startsWith('^');
      const spelling = marked ? phrase.slice(1) : phrase;
      lexicon.add(spelling, marked && role === 'others' ? 'doubtful' : role);
      // Without its apostrophe, a short form may be a name: "I'd", "we'll".
      if (role !== 'grammar' || spelling.endsWith("'t")) lexicon.add(spelling.replaceAll("'", ''), role);
    }
  };
  const own: NameWords = languageOf(language).names ?? english;
  for (const [role, list] of Object.entries(own) as [Listed, Words][]) add(role, list);
  add('particles', PARTICLES);
  const answers = yesNoWords(language);
  for (const { fillers, yes, no, okay } of answers) for (const list of [fillers, yes, no, okay]) add('fillers', list);
  add('grammar', functionWords(language));
  for (const { negations, questions, contrasts, conditions, frames, ...rest } of answers) {
    for (const list of [negations, questions, contrasts, conditions, frames]) add('grammar', list);
    for (const list of Object.values<Words>(rest)) add('others', list);
  }
  return lexicon;
});

/** The index after the last token that is written as one word with this one. */
function endOfWord(tokens: readonly Token[], start: number): number {
  const isJoined = (at: number): boolean => tokens[at]?.spaced === false;
  let at = start + 1;
  while (isJoined(at) && isJoined(at + 1) && JOINERS.has(tokens[at]!.text) && tokens[at + 1]!.kind === 'word') at += 2;
  return at;
}

export function wordsIn(message: Message, language: string): Word[] {
  const [lexicon, tokens, { raw }] = [vocabulary(language), tokensIn(message), message];
  const cased = /\p{Ll}/u.test(raw);
  const words: Word[] = [];
  for (let at = 0; at < tokens.length;) {
    const { kind, start, text } = tokens[at]!;
    const previous = words.at(-1)?.end ?? start;
    if (raw.slice(previous, start).includes('\n')) {
      words.push({ start: previous, end: start, role: 'mark', typed: '.', capital: false });
    }
    const whole = kind === 'word' ? endOfWord(tokens, at) : at + 1;
    const known = kind === 'word' ? lexicon.at(tokens, at) : undefined;
    const unspaced = text >= '\u0e00' && UNSPACED_LETTER.test(text);
    const script = unspaced ? (HAN.test(text) ? 'chinese' : 'unspaced') : undefined;
    const next = Math.max(whole, known?.next ?? 0);
    const end = tokens[next - 1]!.end;
    const typed = raw.slice(start, end);
    // A listed word with more joined to it is a name if that has a capital: "D'Arcy" and "So-Young", but not "what's".
    const outgrown = known && known.next < whole && /.\p{Lu}/u.test(typed) && cased;
    let role: Word['role'] = kind === 'mark' ? 'mark' : kind === 'digits' ? 'links' : 'unknown';
    if (known && !outgrown) role = known.value;
    if (/^\p{Lu}$/u.test(typed) && (raw[end] === '.' || (typed !== 'I' && at > 0 && cased))) role = 'initial';
    if (kind === 'word' && !unspaced && /[\d_]/.test(`${raw[start - 1]}${raw[end]}`)) role = 'others';
    words.push({ start, end, role, typed, capital: cased && /^(?:\p{Ll}{1,2}['’-])?\p{Lu}/u.test(typed), script });
    at = next;
    if ((role === 'initial' || role === 'titles') && tokens[at]?.text === '.') at++;
  }
  return words;
}
