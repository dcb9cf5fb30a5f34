// What is known of the text that a part of a pattern matches, and how the parts add up.

/** Text that a message must hold, in any case. */
export interface Literal {
  readonly text: string;
  /** Whether no ASCII letter, digit or underscore may come just before it. */
  readonly startsWord: boolean;
  /** The same, just after it. */
  readonly endsWord: boolean;
}

/** A message must hold at least one of these. */
export type Clause = readonly Literal[];

export interface Known {
  /** Every text that the part can match, if they are few. They may hold the marks below. */
  readonly texts?: readonly string[];
  /** What else the message must hold. */
  readonly clauses: readonly Clause[];
}

// The index reads every low surrogate as U+DC00, which leaves the others free to mark places in a text.
const WORD_EDGE_MARK = '\udc01';
const LINE_START_MARK = '\udc02';
const LINE_END_MARK = '\udc03';
const MARKS = /[\udc01-\udc03]/g;
const STARTS_WORD = /^\udc01*\udc02|^\udc01+\w/;
const ENDS_WORD = /(?:\udc03|\w\udc01)$/;

const MOST_TEXTS = 16;
const MOST_CLAUSES = 16;
const LONGEST_LITERAL = 64;

const NONE: readonly Clause[] = [];
export const ANYTHING: Known = { clauses: NONE };
export const EMPTY: Known = { texts: [''], clauses: NONE };
/** A place that has an ASCII word character on one side at most. */
export const WORD_EDGE: Known = { texts: [WORD_EDGE_MARK], clauses: NONE };
export const LINE_START: Known = { texts: [LINE_START_MARK], clauses: NONE };
export const LINE_END: Known = { texts: [LINE_END_MARK], clauses: NONE };

export function exactly(text: string): Known {
  const plain = text.replace(/[A-Z\udc01-\udfff]/g, (unit) => (unit <= 'Z' ? unit.toLowerCase() : '\udc00'));
  return { texts: [plain], clauses: NONE };
}

export function sequenceOf(parts: readonly Known[]): Known {
  const clauses: Clause[] = [];
  let texts: readonly string[] = [''];
  let whole = true;
  for (const part of parts) {
    for (const clause of part.clauses) clauses.push(clause);
    const joined = part.texts && join(texts, part.texts);
    if (!joined) {
      clauses.push(...clausesFor(texts));
      whole = false;
    }
    texts = joined ?? part.texts ?? [''];
  }
  return whole ? { texts, clauses } : { clauses: clauses.concat(clausesFor(texts)) };
}

export function choiceOf(options: readonly Known[]): Known {
  if (options.length === 1) return options[0] ?? ANYTHING;
  if (!options.every((option) => option.texts)) return { clauses: eitherOf(options.map(clausesOf)) };
  return {
    texts: [...new Set(options.flatMap((option) => option.texts ?? []))],
    clauses: eitherOf(options.map((option) => option.clauses)),
  };
}

/** All that a message must hold for the part to match somewhere in it, the most telling clause first. */
export function clausesOf({ texts, clauses }: Known): Clause[] {
  return clauses
    .concat(texts ? clausesFor(texts) : NONE)
    .sort((a, b) => shortest(b) - shortest(a))
    .slice(0, MOST_CLAUSES);
}

function join(heads: readonly string[], tails: readonly string[]): string[] | undefined {
  const [head = '', tail = ''] = [heads[0], tails[0]];
  if (heads.length === 1 && tails.length === 1) return [head + tail];
  // A long list of words takes the edges around it and no more, or each later letter would copy the list.
  const addsEdge = tails.length === 1 && isMark(tail) && !isMark(head.slice(-1));
  if (heads.length > 1 && heads.length * tails.length > MOST_TEXTS && !addsEdge) return undefined;
  if (head.length > LONGEST_LITERAL) return undefined;
  return heads.flatMap((first) => tails.map((second) => first + second));
}

function isMark(text: string): boolean {
  return text === WORD_EDGE_MARK || text === LINE_START_MARK || text === LINE_END_MARK;
}

/** Whichever option matches, its best clause holds, and so does its second best. */
function eitherOf(options: readonly (readonly Clause[])[]): readonly Clause[] {
  if (options.some((clauses) => clauses.length === 0)) return NONE;
  const ranks = options.some((clauses) => clauses.length > 1) ? [0, 1] : [0];
  return ranks.map((rank) => options.flatMap((clauses) => clauses[rank] ?? clauses[0] ?? []));
}

function clausesFor(texts: readonly string[]): readonly Clause[] {
  if (texts.includes('')) return NONE;
  const clause = texts.map(toLiteral);
  return clause.every((literal) => literal.text) ? [clause] : NONE;
}

function toLiteral(marked: string): Literal {
  const text = marked.replace(MARKS, '');
  return {
    text: text.slice(0, LONGEST_LITERAL),
    startsWord: STARTS_WORD.test(marked),
    endsWord: text.length <= LONGEST_LITERAL && ENDS_WORD.test(marked),
  };
}

function shortest(clause: Clause): number {
  return clause.reduce((least, { text }) => Math.min(least, text.length), Infinity);
}
