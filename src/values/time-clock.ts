import { Message } from '../match/message.js';
import type { Span } from './plain-text.js';
import { readingOf } from './time/find.js';

export function clockTimes(raw: string, language: string, asked: boolean): (Span & { sure: boolean })[] {
  const { text, candidates } = readingOf(new Message(raw), language);
  return candidates
    .filter(({ standing }) => asked || standing === 'firm')
    .map(({ clock }) => ({ ...text.span(clock), sure: clock.form === 'sure' }));
}
