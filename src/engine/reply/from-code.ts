import { isRecord } from '../../record.js';
import { assemble, isUsable } from './assemble.js';
import type * as Markdown from './markdown.js';
import type { Button, Reply } from './types.js';

const SHAPES = {
  reply: 'say() takes a text, { text, markdown, image, buttons }, or a list of these',
  image: 'an image is an address, or { url, alt }',
  button: 'a button is a text, { title, value } or { title, url }',
};

function textOf(value: unknown, part: keyof typeof SHAPES): string {
  if (['string', 'number', 'boolean'].includes(typeof value)) return String(value);
  throw new TypeError(SHAPES[part]);
}

const textIfAny = (value: unknown, part: keyof typeof SHAPES): string | undefined =>
  value === undefined || value === null ? undefined : textOf(value, part);

/** A `Date`, say, or a product whose `toString` gives its name. With a `value` or a `url` it is a button as it stands. */
const printsItself = (button: Record<string, unknown>): boolean =>
  typeof button.toString === 'function' &&
  button.toString !== Object.prototype.toString &&
  (button.title === undefined || (button.value ?? button.url) === undefined);

function toButton(button: unknown): Button {
  if (!isRecord(button) || printsItself(button)) return String(button);
  const title = textOf(button.title, 'button');
  if (button.url === undefined) return { title, value: textOf(button.value, 'button') };
  if (button.value !== undefined) throw new TypeError(SHAPES.button);
  return { title, url: textOf(button.url, 'button') };
}

function toReply(reply: unknown): Reply | [] {
  if (typeof reply === 'string' || typeof reply === 'number') return { text: String(reply) };
  if (!isRecord(reply)) throw new TypeError(SHAPES.reply);
  const [text, markdown] = [textIfAny(reply.text, 'reply'), textIfAny(reply.markdown, 'reply')];
  const image = isRecord(reply.image) ? reply.image : { url: reply.image };
  const url = isRecord(reply.image) ? textOf(image.url, 'image') : textIfAny(image.url, 'image');
  if ((text ?? markdown ?? url) === undefined) throw new TypeError(SHAPES.reply);
  const made = assemble({
    text,
    formatted: markdown ? (require('./markdown.js') as typeof Markdown).formatted(markdown) : undefined,
    image: url === undefined ? undefined : { url, alt: textIfAny(image.alt, 'image') },
    buttons: [reply.buttons ?? []]
      .flat()
      .map(toButton)
      .filter((button) => typeof button === 'string' || isUsable(button)),
  });
  return text !== undefined || made.text || made.buttons ? made : [];
}

/** The replies that code gave. Throws a `TypeError` at anything else. */
export const toReplies = (said: unknown): Reply[] =>
  // `flat` is slow, and most calls give one text.
  typeof said === 'string' ? [{ text: said }] : [said].flat().flatMap(toReply);
