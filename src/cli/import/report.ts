import { KINDS, type Note } from '../../authoring/import/notes.js';
import { formatPlace, type Place } from '../../errors.js';
import { clip, COLUMNS, widthOf, wrap } from './lines.js';

const LINES = 24;
const LINES_A_NOTE = 3;
const PLACE_COLUMNS = 40;

export interface Outcome {
  readonly counts: Readonly<Record<string, { carried: number; of: number }>>;
  readonly notes: readonly Note[];
  /** What was written, or would be. */
  readonly files: string;
  readonly commands: readonly string[];
}

/** What came over, what needs a hand, and what to run next, on one screen. */
export function reportOf({ counts, notes, files, commands }: Outcome): string[] {
  const carried = Object.entries(counts)
    .filter(([, { of }]) => of > 0)
    .map(([what, { carried, of }]) => `${what} ${carried === of ? of : `${carried} of ${of}`}`);
  const top = [...wrap(files, 2), ...(carried.length > 0 ? wrap(`Came over: ${carried.join(', ')}.`, 3) : [])];
  // A command that is cut short is of no use.
  const next = commands.map((command) => `  ${command}`).filter((line) => widthOf(line) <= COLUMNS);
  const bottom = next.length > 0 ? ['Next:', ...next] : [];
  const heading = notes.length > 0 ? `Needs a hand (--json lists all ${notes.length}):` : 'Nothing was left out.';
  return [...top, heading, ...listOf(notes, LINES - top.length - bottom.length - 1), ...bottom];
}

/** Each kind gets a line. What room is left goes to single notes, a round at a time, the first kinds first. */
function listOf(notes: readonly Note[], room: number): string[] {
  const groups = Object.entries<string>(KINDS)
    .map(([kind, heading]) => ({ heading, notes: notes.filter((note) => note.kind === kind) }))
    .filter((group) => group.notes.length > 0)
    .map((group) => ({ ...group, waiting: unlike(group.notes), lines: [] as string[] }));
  if (groups.length > room) {
    const rest = groups.splice(room - 1).flatMap((group) => group.notes);
    groups.push({ heading: 'Other kinds', notes: rest, waiting: [], lines: [] });
  }
  let left = room - groups.length;
  for (let round = 0; round < room; round++) {
    for (const { waiting, lines } of groups) {
      const note = waiting[round];
      const shown = note ? wrap(`${placeOf(note)} ${note.message}`, LINES_A_NOTE, '    ') : [];
      left -= shown.length;
      if (left >= 0) lines.push(...shown);
    }
  }
  return groups.flatMap(({ heading, notes, lines }) => [summaryOf(heading, notes, lines.length === 0), ...lines]);
}

/** The first of each run of notes that differ only in what they name. */
function unlike(notes: readonly Note[]): Note[] {
  const first = new Map<string, Note>();
  for (const note of notes) {
    const shape = (note.name ? note.message.replaceAll(note.name, '') : note.message).replace(/".*"|\d+/g, '');
    if (!first.has(shape)) first.set(shape, note);
  }
  return [...first.values()];
}

function summaryOf(heading: string, notes: readonly Note[], needsPlace: boolean): string {
  const start = `  ${heading} (${notes.length})`;
  const place = needsPlace && notes[0] ? placeOf(notes[0]) : '';
  // A path that is cut short is of no use.
  const end = place && widthOf(place) <= PLACE_COLUMNS ? ` at ${place}` : '';
  const names = [...new Set(notes.flatMap(({ name }) => name ?? []))];
  if (names.length === 0) return clip(start + end, COLUMNS);
  const room = COLUMNS - widthOf(`${start}: , …${end}`);
  let count = 1;
  while (count < names.length && widthOf(names.slice(0, count + 1).join(', ')) <= room) count++;
  const listed = clip(names.slice(0, count).join(', '), room) + (count < names.length ? ', …' : '');
  return clip(`${start}: ${listed}${end}`, COLUMNS);
}

const placeOf = (place: Place): string => formatPlace({ ...place, column: undefined });
