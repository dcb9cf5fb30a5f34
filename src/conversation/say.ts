import type { Say } from '../engine/model.js';
import { isRecord } from '../record.js';
import type { Cursor } from './cursor.js';
import { parse, parseMap } from './parse.js';
import { text } from './scalars.js';
import { replySchema } from './schema.js';
import { compileText } from './template.js';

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
    if (reply.text !== undefined || reply.buttons) return at.report('"oneOf" stands alone. Move the rest into it.');
    if (reply.oneOf.length === 0) return at.report('"oneOf" is empty. Give it some texts.');
    return { oneOf: at.to('oneOf').items.map((choice) => compileSay(choice, language)) };
  }
  if (reply.text === undefined) return at.report('a reply needs "text" or "oneOf".');
  return {
    text: compileText(reply.text, at.to('text'), language),
    buttons: (reply.buttons ?? []).map((title, index) => compileText(title, at.to('buttons', index), language)),
  };
}
