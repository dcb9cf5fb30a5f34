import type { ButtonTemplate, ReplyTemplate, Say, Template } from '../engine/model.js';
import { isRecord } from '../record.js';
import type { Cursor } from './cursor.js';
import { parse, parseMap } from './parse.js';
import { compileMarkdown, compileUrl } from './rich-text.js';
import { filledText, text } from './scalars.js';
import { buttonSchema, imageSchema, replySchema } from './schema.js';
import { compileText } from './template.js';

const BODIES = ['text', 'markdown', 'image', 'oneOf'];

/** Whether it is written as something to say, and not as a map of other keys. */
export const isSay = (value: unknown): boolean => !isRecord(value) || BODIES.some((key) => key in value);

export function compileSay(at: Cursor, language: string): Say[] {
  if (at.value === null) at.report('this is empty. Write a text, in single quotes if it starts with #.');
  return at.items.flatMap((item) => compileItem(item, language) ?? []);
}

function compileItem(at: Cursor, language: string): Say | undefined {
  if (!isRecord(at.value)) {
    const source = parse(text, at);
    return source === undefined ? undefined : { text: compileText(source, at, language), buttons: [] };
  }
  const before = at.problems.length;
  const reply = parseMap(replySchema, at);
  if (!reply || at.problems.length > before) return undefined;
  if (reply.oneOf) {
    if (Object.values(reply).filter((part) => part !== undefined).length > 1)
      return at.report('"oneOf" stands alone. Move the rest into it.');
    if (reply.oneOf.length === 0) return at.report('"oneOf" is empty. Give it some texts.');
    return { oneOf: at.to('oneOf').items.map((choice) => compileSay(choice, language)) };
  }
  if ((reply.text ?? reply.markdown ?? reply.image) === undefined) {
    return at.report('a reply needs "text", "markdown", "image" or "oneOf".');
  }
  return {
    text: compileIfAny(reply.text, at.to('text'), language),
    markdown: reply.markdown === undefined ? undefined : compileMarkdown(reply.markdown, at.to('markdown'), language),
    image: reply.image === undefined ? undefined : compileImage(at.to('image'), language),
    buttons: compileButtons(at.to('buttons'), language),
  };
}

const compileIfAny = (source: string | undefined, at: Cursor, language: string): Template | undefined =>
  source === undefined ? undefined : compileText(source, at, language);

function compileImage(at: Cursor, language: string): ReplyTemplate['image'] {
  const isMap = isRecord(at.value);
  const { url, alt } = (isMap ? parseMap(imageSchema, at) : { url: parse(filledText, at), alt: undefined }) ?? {};
  if (url === undefined) return undefined;
  return {
    url: compileUrl(url, 'image', isMap ? at.to('url') : at, language),
    alt: compileIfAny(alt, at.to('alt'), language),
  };
}

export function compileButtons(at: Cursor, language: string): ButtonTemplate[] {
  return at.items.flatMap((item) => compileButton(item, language) ?? []);
}

function compileButton(at: Cursor, language: string): ButtonTemplate | undefined {
  if (!isRecord(at.value)) {
    const title = compileIfAny(parse(filledText, at), at, language);
    return title && { title };
  }
  const before = at.problems.length;
  const { title, value, url } = parseMap(buttonSchema, at) ?? {};
  if (title === undefined || at.problems.length > before) return undefined;
  if ((value === undefined) === (url === undefined)) return at.report('a button needs one of "value" and "url".');
  return {
    title: compileText(title, at.to('title'), language),
    value: compileIfAny(value, at.to('value'), language),
    url: url === undefined ? undefined : compileUrl(url, 'link', at.to('url'), language),
  };
}
