import type { CallbackQuery, InlineKeyboardButton } from 'grammy/types';
import { titleOf } from '../engine/reply/buttons.js';
import type { Reply } from '../engine/types.js';
import { MORE } from './courier.js';
import { isVisible, split } from './split.js';

const TEXT_LENGTH = 4096;
const DATA_BYTES = 64;
/** The Bot API documents no bound on a keyboard. Bot authors report 100 buttons; the size is a precaution. */
const MOST_BUTTONS = 100;
const KEYBOARD_BYTES = 8000;

/** Callback data lives on in old messages, so it carries a version. */
const PREFIX = 'rp1';
const SPELLED = `${PREFIX}:`;

export interface Post {
  readonly text: string;
  readonly keyboard?: InlineKeyboardButton[][];
}

export function postsOf({ text, buttons = [] }: Reply): Post[] {
  const texts = split(text, TEXT_LENGTH).filter(isVisible);
  const keyboards = keyboardsOf(buttons.map(titleOf).filter(isVisible));
  const last = keyboards.length > 0 ? texts.pop() : undefined;
  return [
    ...texts.map((piece) => ({ text: piece })),
    ...keyboards.map((keyboard, index) => ({ text: (index === 0 && last) || MORE, keyboard })),
  ];
}

function keyboardsOf(buttons: readonly string[]): InlineKeyboardButton[][][] {
  const keyboards: InlineKeyboardButton[][][] = [];
  let rows: InlineKeyboardButton[][] = [];
  let bytes = 0;
  for (const [index, text] of buttons.entries()) {
    const data = Buffer.byteLength(SPELLED + text) <= DATA_BYTES ? SPELLED + text : `${PREFIX}#${index}`;
    const size = Buffer.byteLength(text + data);
    if (index === 0 || rows.length === MOST_BUTTONS || bytes + size > KEYBOARD_BYTES) {
      keyboards.push((rows = []));
      bytes = 0;
    }
    rows.push([{ text, callback_data: data }]);
    bytes += size;
  }
  return keyboards;
}

export const isOurPress = ({ data = '' }: CallbackQuery): boolean =>
  data.startsWith(SPELLED) || data.startsWith(`${PREFIX}#`);

/** A text too long for callback data is read from the keyboard, which Telegram sends along with the press. */
export function pressedText({ data, message }: CallbackQuery): string | undefined {
  if (data?.startsWith(SPELLED)) return data.slice(SPELLED.length);
  const buttons = message?.reply_markup?.inline_keyboard.flat();
  return buttons?.find((button) => 'callback_data' in button && button.callback_data === data)?.text;
}
