import { Message } from '../../match/message.js';
import type { Slot } from '../model.js';
import type { Exchange } from '../turn/exchange.js';
import { onlyDenies, wordsIn } from './cues.js';

/** The buttons of a slot's question, wherever they were written. */
function titlesOf(exchange: Exchange, { ask, buttons }: Slot): string[] {
  const scope = exchange.scope();
  const all = [...ask.flatMap((say) => ('buttons' in say ? say.buttons : [])), ...buttons];
  return all.map((button) => button.render(scope)).filter((title) => title !== '');
}

/** What a `boolean` slot's own button means: the first is yes and the second no, unless they read as [No, Yes]. */
export function pressedButton(exchange: Exchange, slot: Slot): boolean | undefined {
  const keyOf = (text: string): string => wordsIn(text).join(' ') || text.trim();
  const titles = titlesOf(exchange, slot).slice(0, 2);
  const pressed = titles.findIndex((title) => keyOf(title) === keyOf(exchange.message.raw));
  if (pressed < 0) return undefined;
  const [first, second] = titles.map(
    (title) => exchange.services.entities.find('boolean', new Message(title), exchange.entityContext(true))[0]?.value,
  );
  const reversed =
    (second === true && first !== true) || (first === false && onlyDenies(wordsIn(titles[0]!)[0] ?? titles[0]!));
  // Of [Yes, Maybe, No], the second is no answer.
  if (pressed === 1 && titlesOf(exchange, slot).length > 2) return second as boolean | undefined;
  return (pressed === 0) !== reversed;
}
