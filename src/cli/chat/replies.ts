import { isImageAlone } from '../../engine/reply/assemble.js';
import { titleOf, valueOf } from '../../engine/reply/buttons.js';
import type { Button, Reply, Turn } from '../../engine/types.js';
import type * as Markdown from '../../text/markdown.js';
import { toText, type Look } from '../../text/markdown-text.js';
import { printStyled } from '../output.js';
import { safeText } from '../safe-text.js';

type Replies = Pick<Turn, 'replies'>;

/** The terminal's codes that turn each look on and off. */
const CODES = { strong: [1, 22], em: [3, 23], del: [9, 29], code: [36, 39], link: [4, 24] };

const style = (look: Look, text: string): string =>
  look === 'text' ? safeText(text) : `\x1b[${CODES[look][0]}m${text}\x1b[${CODES[look][1]}m`;

function bodyOf({ text, markdown }: Reply, styled: boolean): string {
  // A YAML block (`say: |`) ends with a line break of its own.
  if (!styled || markdown === undefined) return safeText(text.replace(/\r?\n$/, ''));
  return toText((require('../../text/markdown.js') as typeof Markdown).parseMarkdown(markdown), style);
}

/** Each reply, then its image and its buttons, safe to print. Numbers run on through the turn, as in `buttonsOf`. */
export function replyLines(
  { replies }: Replies,
  { numbered, styled = false }: { numbered: boolean; styled?: boolean },
): string[] {
  let count = 0;
  const show = (button: Button): string => {
    if (typeof button !== 'string' && 'url' in button) return `[${button.title}: ${button.url}]`;
    return numbered ? `[${++count}: ${titleOf(button)}]` : `[${titleOf(button)}]`;
  };
  return replies.flatMap((reply) => {
    const { image, buttons = [] } = reply;
    return [
      ...(isImageAlone(reply) ? [] : [bodyOf(reply, styled)]),
      ...(image ? [safeText(`${image.alt ?? 'Image'} (${image.url})`)] : []),
      ...(buttons.length > 0 ? [safeText(buttons.map(show).join(' '))] : []),
    ];
  });
}

export async function printReplies(turn: Replies, interactive: boolean): Promise<void> {
  const styled = interactive && process.stdout.hasColors();
  for (const line of replyLines(turn, { numbered: interactive, styled })) await printStyled(line);
}

/** Those that have a number. */
export function buttonsOf({ replies }: Replies): Button[] {
  return replies.flatMap(({ buttons = [] }) => buttons).filter((button) => valueOf(button) !== undefined);
}

/** What the button with this number sends, or else what was typed. One that reads "2" wins over the second button. */
export function pickButton(typed: string, buttons: readonly Button[]): string {
  const number = typed.trim();
  if (!/^[1-9]\d*$/.test(number)) return typed;
  const button = buttons.find((one) => titleOf(one) === number) ?? buttons[Number(number) - 1];
  return (button && valueOf(button)) ?? typed;
}
