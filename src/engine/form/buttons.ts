import { Message } from '../../match/message.js';
import type { Slot } from '../model.js';
import { isUsable } from '../reply/assemble.js';
import type { Exchange } from '../turn/exchange.js';
import { onlyDenies, wordsIn } from './cues.js';

/** The buttons that answer a slot's question, wherever they were written. */
function buttonsOf(exchange: Exchange, { ask, buttons }: Slot): { title: string; value: string }[] {
  const scope = exchange.scope();
  return [...ask.flatMap((say) => ('buttons' in say ? say.buttons : [])), ...buttons]
    .filter(({ url }) => !url)
    .map(({ title, value = title }) => ({ title: title.render(scope), value: value.render(scope) }))
    .filter(isUsable);
}

/** What a `boolean` slot's own button means: the first is yes and the second no, unless they read as [No, Yes]. */
export function pressedButton(exchange: Exchange, slot: Slot): boolean | undefined {
  const keyOf = (text: string): string => wordsIn(text).join(' ') || text.trim();
  const all = buttonsOf(exchange, slot);
  const pair = all.slice(0, 2);
  const sent = pair.findIndex(({ value }) => keyOf(value) === keyOf(exchange.message.raw));
  const pressed = sent >= 0 ? sent : pair.findIndex(({ title }) => keyOf(title) === keyOf(exchange.message.raw));
  if (pressed < 0) return undefined;
  const read = (text: string): unknown =>
    exchange.services.entities.find('boolean', new Message(text), exchange.entityContext(true))[0]?.value;
  const texts = pair.map(({ title, value }) => (read(value) === undefined ? title : value));
  const [first, second] = texts.map(read);
  const reversed =
    (second === true && first !== true) || (first === false && onlyDenies(wordsIn(texts[0]!)[0] ?? texts[0]!));
  // Of [Yes, Maybe, No], the second is no answer.
  if (pressed === 1 && all.length > 2) return second as boolean | undefined;
  return (pressed === 0) !== reversed;
}
