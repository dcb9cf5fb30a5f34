import type { Message } from '../../match/message.js';
import { emails } from '../email.js';
import { blank } from '../plain-text.js';
import { urls } from '../url.js';
import { tokensOf, type Token } from './tokens.js';

/** A chat's name for an emoji, such as `:+1:` or `:100:`. */
const SHORTCODE = /(?<![\p{L}\p{N}]):[\w+-]+:(?![\p{L}\p{N}])/gu;

const known = new WeakMap<Message, readonly Token[]>();

/** The message's tokens, worked out once for all types. Addresses and emoji names are hidden under `|` marks. */
export function tokensIn(message: Message): readonly Token[] {
  let tokens = known.get(message);
  if (!tokens) known.set(message, (tokens = tokensOf(withoutCodes(message.raw))));
  return tokens;
}

function withoutCodes(raw: string): string {
  if (!/[:@]/.test(raw)) return raw;
  return blank(raw, [...emails(raw), ...urls(raw, false)]).replace(SHORTCODE, (code) => '|'.repeat(code.length));
}
