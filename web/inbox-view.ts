import { button, byId, element, fill } from './dom.js';
import type { Entry, Line, Listing } from './inbox-api.js';

const SPEAKERS = { user: 'User', bot: 'Bot', staff: 'Staff' };
const TITLE = document.title;

const rows = new Map<string, HTMLLIElement>();

/** A visitor's id is long and says nothing, so its start stands for it. */
export const nameOf = (key: string): string => key.replace(/^user:/, '').replace(/^visitor:(.{6}).*/, 'Visitor $1');

/** Leaves the same text alone, so that a screen reader does not say it again. */
export function write(target: Element, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}

function spanOf(milliseconds: number): string {
  const minutes = Math.floor(milliseconds / 60_000);
  if (minutes < 1) return 'under a minute';
  if (minutes < 60) return `${minutes} min`;
  return minutes < 2880 ? `${Math.floor(minutes / 60)} h ${minutes % 60} min` : `${Math.floor(minutes / 1440)} days`;
}

function rowOf({ key }: Entry, choose: (key: string) => void): HTMLLIElement {
  const name = element('bdi', 'name', nameOf(key));
  const row =
    rows.get(key) ??
    element(
      'li',
      '',
      button('', () => choose(key), name, ' ', element('span', 'state')),
    );
  rows.set(key, row);
  return row;
}

/** Rows are changed in place, so that an update takes neither the focus nor a click. */
export function showList(
  { now, conversations }: Listing,
  chosen: string | undefined,
  choose: (key: string) => void,
): void {
  const list = byId('list');
  for (const [key, row] of rows) {
    if (conversations.some((entry) => entry.key === key)) continue;
    row.remove();
    rows.delete(key);
  }
  for (const [index, entry] of conversations.entries()) {
    const row = rowOf(entry, choose);
    const span = spanOf(now - entry.since);
    row.classList.toggle('waiting', entry.waiting);
    row.firstElementChild!.setAttribute('aria-current', String(entry.key === chosen));
    write(row.querySelector('.state')!, `${entry.waiting ? 'Waiting' : 'Answered'} · ${span}`);
    if (list.children[index] !== row) list.insertBefore(row, list.children[index] ?? null);
  }
  const waiting = conversations.filter((entry) => entry.waiting).length;
  write(
    byId('count'),
    conversations.length === 0 ? 'Nobody is waiting.' : `${waiting} of ${conversations.length} waiting`,
  );
  document.title = waiting > 0 ? `(${waiting}) ${TITLE}` : TITLE;
}

function lineOf({ from, text, at }: Line): HTMLElement {
  const today = new Date(at).toDateString() === new Date().toDateString();
  const time = new Date(at).toLocaleString([], { timeStyle: 'short', dateStyle: today ? undefined : 'medium' });
  const said = element('p', 'said', text);
  said.dir = 'auto';
  return element('div', `line ${from}`, element('p', 'by', `${SPEAKERS[from]} · ${time}`), said);
}

let shown: string[] = [];

/** Adds only what is new, which keeps the reader's place and selection. */
export function showLines(lines: readonly Line[]): void {
  const log = byId('lines');
  const marks = lines.map((line) => JSON.stringify(line));
  const atEnd = log.scrollHeight - log.scrollTop - log.clientHeight < 40;
  // The server keeps the latest lines only, so those shown may overlap its first few.
  let kept = Math.min(shown.length, marks.length);
  while (kept > 0 && shown.slice(-kept).some((mark, index) => mark !== marks[index])) kept--;
  if (kept === 0) fill(log);
  log.append(...lines.slice(kept).map(lineOf));
  shown = marks;
  if (atEnd || kept === 0) log.scrollTop = log.scrollHeight;
}
