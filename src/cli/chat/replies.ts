import { titleOf } from '../../engine/reply/buttons.js';
import type { Turn } from '../../engine/types.js';

/** A turn's replies, each followed by a line of its buttons. Numbers run on through the turn, as in `buttonsOf`. */
export function replyLines({ replies }: Pick<Turn, 'replies'>, { numbered }: { numbered: boolean }): string[] {
  let count = 0;
  const show = (button: string) => (numbered ? `[${++count}: ${button}]` : `[${button}]`);
  return replies.flatMap(({ text, buttons = [] }) => {
    // A YAML block (`say: |`) ends with a line break of its own.
    const line = text.replace(/\r?\n$/, '');
    return buttons.length > 0 ? [line, buttons.map(titleOf).map(show).join(' ')] : [line];
  });
}

export function buttonsOf({ replies }: Turn): string[] {
  return replies.flatMap(({ buttons = [] }) => buttons.map(titleOf));
}

/** The button that has this number, or else what was typed. A button that reads "2" wins over the second button. */
export function pickButton(typed: string, buttons: readonly string[]): string {
  const number = typed.trim();
  if (!/^[1-9]\d*$/.test(number) || buttons.includes(number)) return typed;
  return buttons[Number(number) - 1] ?? typed;
}
