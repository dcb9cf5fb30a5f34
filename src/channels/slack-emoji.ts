import { isRecord } from '../record.js';

const CODE_POINTS = /^[\da-f]{2,5}(?:-[\da-f]{2,5})*$/i;
const SKIN_TONE = /^skin-tone-([2-6])$/;
const LIGHTEST_TONE = 0x1f3fb;

/** Gives the emoji of a name. A message's rich text knows the names that Slack does not share with GitHub's table. */
export function emojiOf(blocks: unknown): (name: string) => string | undefined {
  const own = new Map(emojiIn(blocks));
  return (name) => {
    const tone = SKIN_TONE.exec(name)?.[1];
    if (tone) return String.fromCodePoint(LIGHTEST_TONE + Number(tone) - 2);
    const { nameToEmoji } = require('gemoji') as typeof import('gemoji');
    return own.get(name) ?? (Object.hasOwn(nameToEmoji, name) ? nameToEmoji[name] : undefined);
  };
}

function emojiIn(part: unknown): [name: string, emoji: string][] {
  if (Array.isArray(part)) return part.flatMap(emojiIn);
  if (!isRecord(part)) return [];
  const { type, name, unicode, elements } = part;
  if (type !== 'emoji' || typeof unicode !== 'string' || !CODE_POINTS.test(unicode)) return emojiIn(elements);
  const emoji = String.fromCodePoint(...unicode.split('-').map((hex) => parseInt(hex, 16)));
  // The text names the skin tone apart.
  return [[String(name), emoji.replace(/\p{Emoji_Modifier}/gu, '')]];
}
