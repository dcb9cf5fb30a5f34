import { titleOf, valueOf } from '../reply/buttons.js';
import type { Exchange } from './exchange.js';

/** Characters of the session that they may take. */
const ROOM = 8000;

const keyOf = (text: string): string => text.trim().toLowerCase();

/** Remembers the turn's buttons, if one has a value, for a user who types its title. */
export function noteTitles({ replies, session }: Exchange): void {
  if (session.titles) session.titles = undefined;
  if (!replies.some(({ buttons }) => buttons?.some((button) => typeof button !== 'string' && 'value' in button)))
    return;
  const titles = replies
    .flatMap(({ buttons = [] }) => buttons)
    .flatMap((button): [string, string][] => {
      const value = valueOf(button);
      return value === undefined ? [] : [[titleOf(button), value]];
    });
  if (JSON.stringify(titles).length <= ROOM) session.titles = titles;
}

/** Hears a button's title as its value. Not a press of another button, nor a title that two values share. */
export function hearTitle(exchange: Exchange): void {
  const { session, message } = exchange;
  if (!session.titles || session.titles.some(([, value]) => value.trim() === message.raw.trim())) return;
  const meant = session.titles.filter(([title]) => keyOf(title) === keyOf(message.raw));
  const [value, other] = new Set(meant.map(([, value]) => value));
  if (value !== undefined && other === undefined) exchange.begin(value);
}
