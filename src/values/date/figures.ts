// Dates written as fields with marks between: 5/6, 2026-05-06, 6.5., 31-dec-94.
import { centuries, counts, endsPhrase, joinsDigits, type Reader, type Scene } from './parts.js';

export interface Figures {
  readonly month: number;
  readonly day: number;
  readonly years?: readonly number[];
  /** Whether it could as well be a decimal, a range or a list: 5.6, 5-6. */
  readonly doubtful: boolean;
}

interface Field {
  readonly number: number;
  /** How many digits it has. A month's name has none. */
  readonly width: number;
}

const MARKS = new Set(['/', '-', '.', '\\']);

function field({ tokens, vocabulary }: Scene, at: number): Field | undefined {
  const token = tokens[at];
  if (token?.kind === 'digits') return { number: Number(token.text), width: token.text.length };
  const month = vocabulary.months.at(tokens, at);
  return month?.next === at + 1 ? { number: month.value, width: 0 } : undefined;
}

function arranged(fields: readonly Field[], first: Scene['first']): Omit<Figures, 'doubtful'> | undefined {
  let yearAt = fields.findIndex(({ width }) => width === 4);
  if (yearAt < 0 && fields.length === 3) yearAt = fields[0]!.number > 31 || first === 'year' ? 0 : 2;
  const [year, [a, b]] = [fields[yearAt], fields.filter((_, at) => at !== yearAt)];
  if (!a || !b || a.width > 2 || b.width > 2 || a.width + b.width === 0) return undefined;
  if (year && (year.width === 4 ? year.number < 1000 || year.number > 2999 : year.width !== 2)) return undefined;
  const named = a.width === 0 || b.width === 0;
  if (yearAt === 1 && !named) return undefined;
  const swapped = named ? b.width === 0 : yearAt !== 0 && (first === 'day' ? b.number <= 12 : a.number > 12);
  const [month, day] = swapped ? [b.number, a.number] : [a.number, b.number];
  if (month < 1 || month > 12 || day < 1 || day > 31) return undefined;
  return { month, day, years: year && (year.width === 4 ? [year.number] : centuries(year.number)) };
}

/** Whether the fields are cut out of a longer row, such as a phone number. */
function inRow(scene: Scene, at: number, next: number, mark?: string): boolean {
  const { tokens } = scene;
  if (!mark) return tokens[at - 1]?.kind === 'digits' || tokens[next]?.kind === 'digits' || !endsPhrase(scene, next);
  return [at - 1, next].some((edge) => tokens[edge]?.text === mark && joinsDigits(tokens, edge, MARKS));
}

export const figures: Reader<Figures> = (scene, at) => {
  const { tokens, vocabulary } = scene;
  const first = field(scene, at);
  if (!first) return undefined;
  if (first.width === 8) {
    const { number } = first;
    const [year, month, day] = [Math.floor(number / 1e4), Math.floor(number / 100) % 100, number % 100];
    const fits = year >= 1900 && year < 2100 && month >= 1 && month <= 12;
    return fits ? { value: { month, day, years: [year], doubtful: true }, next: at + 1 } : undefined;
  }
  const mark = MARKS.has(tokens[at + 1]?.text ?? '') ? tokens[at + 1]!.text : undefined;
  const fields = [first];
  let next = at + 1;
  while (fields.length < 3 && (!mark || tokens[next]?.text === mark)) {
    const start = mark ? next + 1 : next;
    const more = field(scene, start);
    // In "5.6. 19:30" the year is left out.
    if (!more || (fields.length === 2 && mark && more.width !== 4 && tokens[start]!.spaced && !tokens[at + 2]!.spaced))
      break;
    fields.push(more);
    next = start + 1;
  }
  const named = fields.some(({ width }) => width === 0);
  if (fields.length < (mark && !named ? 2 : 3) || (named && !mark)) return undefined;
  const found = arranged(fields, scene.first);
  if (!found || joinsDigits(tokens, next) || (!found.years && counts(scene, next))) return undefined;
  if (inRow(scene, at, next, mark)) return undefined;
  const dotted =
    mark === '.' && !found.years && tokens[next]?.text === '.' && !!vocabulary.ordinalEndings.at(tokens, next);
  const sure = mark === '/' || dotted || (found.years && (mark || fields.some(({ width }) => width === 4)));
  return { value: { ...found, doubtful: !sure }, next: next + Number(dotted) };
};
