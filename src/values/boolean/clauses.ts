import { BORROWED_YES_NO } from '../../languages/en/yes-no.js';
import { languageOf } from '../../languages/index.js';
import type { Words } from '../../languages/lists.js';
import type { YesNoWords } from '../../languages/parts/yes-no.js';
import type { Message } from '../../match/message.js';
import { perLanguage, type Span } from '../plain-text.js';
import { Lexicon } from '../reading/lexicon.js';
import { tokensIn } from '../reading/message-tokens.js';
import { tokensOf, type Token } from '../reading/tokens.js';

export type Role = keyof YesNoWords | 'unknown';

/** A word or phrase of the message. */
export interface Piece extends Span {
  readonly role: Role;
  /** Its tokens, with spaces between them. */
  readonly key: string;
  /** Whether it may be about the next word, as in "no onions". */
  readonly negates?: boolean;
}

export interface Clause {
  readonly pieces: Piece[];
  asks: boolean;
}

interface Entry {
  /** By spelling, since an accent is all that tells "sí" from "si". */
  readonly roles: Map<string, Role>;
  negates?: boolean;
}

const QUESTION_MARKS = new Set('?؟');
const STOPS = new Set(',.;:!…，。、،।¿¡()—–');

/** A language's own words, and those that it borrows. */
export function yesNoWords(language: string): YesNoWords[] {
  const [own, english] = [languageOf(language).yesNo, languageOf('en').yesNo!];
  return own && own !== english ? [own, BORROWED_YES_NO] : [english];
}

const keyOf = (tokens: readonly Token[]): string => tokens.map(({ text }) => text).join(' ');

export const vocabulary = perLanguage((language) => {
  const entries = new Map<string, Entry>();
  /** What counts only as a whole clause, by its key. */
  const alone = new Map<string, Role>();
  for (const table of yesNoWords(language)) {
    const negations = new Set(table.negations);
    for (const [role, list] of Object.entries(table) as [Role, Words][]) {
      for (const phrase of list.flatMap((listed) => [listed, listed.replaceAll("'", '')])) {
        const key = keyOf(tokensOf(phrase.replace('^', '')));
        if (phrase.startsWith('^')) {
          alone.set(key, role);
          continue;
        }
        const entry: Entry = entries.get(key) ?? { roles: new Map() };
        entries.set(key, entry);
        if (!entry.roles.has(phrase)) entry.roles.set(phrase, role);
        entry.negates ||= phrase.split(' ').some((word) => negations.has(word));
      }
    }
  }
  return { lexicon: new Lexicon(entries), alone };
});

/** The message as clauses of known and unknown words. */
export function clausesIn(message: Message, language: string): Clause[] {
  const [{ lexicon, alone }, tokens, { raw }] = [vocabulary(language), tokensIn(message), message];
  const clauses: Clause[] = [{ pieces: [], asks: false }];
  const open = (asks = false): number => clauses.push({ pieces: [], asks });
  for (let at = 0, end = 0; at < tokens.length;) {
    const { text, kind, start, spaced } = tokens[at]!;
    if (raw.slice(end, start).includes('\n')) open();
    const known = lexicon.at(tokens, at);
    const key = known ? keyOf(tokens.slice(at, known.next)) : text;
    at = known?.next ?? at + 1;
    end = tokens[at - 1]!.end;
    if (known) {
      const { roles, negates } = known.value;
      const role = roles.get(raw.slice(start, end).toLowerCase()) ?? roles.values().next().value ?? 'unknown';
      if (role === 'questions' || role === 'contrasts') open(role === 'questions');
      clauses.at(-1)!.pieces.push({ start, end, role, key, negates });
      if (role === 'contrasts') open();
    } else if (kind !== 'mark') {
      clauses.at(-1)!.pieces.push({ start, end, key, role: kind === 'digits' ? 'sequels' : 'unknown' });
    } else if (QUESTION_MARKS.has(text)) {
      clauses.at(-1)!.asks = true;
      open();
    } else if (clauses.at(-1)!.pieces.length > 0 && (STOPS.has(text) || (text === '-' && spaced))) open();
  }
  return clauses.filter(({ pieces }) => pieces.length > 0).map((clause) => settled(clause, alone));
}

/** Makes one piece of a clause that is a phrase like "I do", apart from fillers. */
function settled(clause: Clause, alone: ReadonlyMap<string, Role>): Clause {
  const said = clause.pieces.filter(({ role }) => role !== 'fillers');
  const pieces = said.length > 0 ? said : clause.pieces;
  const key = pieces.map((piece) => piece.key).join(' ');
  const role = alone.get(key);
  return role ? { ...clause, pieces: [{ start: pieces[0]!.start, end: pieces.at(-1)!.end, role, key }] } : clause;
}
