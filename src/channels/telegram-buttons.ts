import type { CallbackQuery, InlineKeyboardButton } from 'grammy/types';
import { titleOf, valueOf } from '../engine/reply/buttons.js';
import type { Button } from '../engine/reply/types.js';
import { isUrlButton } from './layout.js';

const DATA_BYTES = 64;
/** The Bot API documents no bound on a keyboard. Bot authors report 100 buttons; the size is a precaution. */
const MOST_BUTTONS = 100;
const KEYBOARD_BYTES = 8000;

/** Callback data lives on in old messages, so it carries a version. Then it says where the value is. */
const SPELLED = 'rp1:';
const IN_LABEL = 'rp1#';
const IN_LINK = 'rp1/';
/** No host can have this name. */
const NOWHERE = 'https://repartee.invalid/';

interface Key {
  readonly key: InlineKeyboardButton;
  /** An address that holds the value, for the message to carry. */
  readonly carrier?: string;
}

export interface Keyed extends Key {
  readonly button: Button;
}

function keyOf(button: Button, index: number): Key {
  const text = titleOf(button);
  if (isUrlButton(button)) return { key: { text, url: button.url } };
  const value = valueOf(button) ?? text;
  if (Buffer.byteLength(SPELLED + value) <= DATA_BYTES) return { key: { text, callback_data: SPELLED + value } };
  if (value === text) return { key: { text, callback_data: IN_LABEL + index } };
  const carrier = `${NOWHERE}${IN_LINK}${index}/${Buffer.from(value).toString('base64url')}`;
  return { key: { text, callback_data: IN_LINK + index }, carrier };
}

/** The buttons of each message. */
export function keyboardsOf(buttons: readonly Button[]): Keyed[][] {
  const keyboards: Keyed[][] = [];
  let rows: Keyed[] = [];
  let bytes = 0;
  for (const [index, button] of buttons.entries()) {
    const { key, carrier } = keyOf(button, index);
    const size = Buffer.byteLength([...(Object.values(key) as string[]), carrier].join(''));
    if (index === 0 || rows.length === MOST_BUTTONS || bytes + size > KEYBOARD_BYTES) {
      keyboards.push((rows = []));
      bytes = 0;
    }
    rows.push({ button, key, carrier });
    bytes += size;
  }
  return keyboards;
}

export const isOurPress = ({ data = '' }: CallbackQuery): boolean =>
  [SPELLED, IN_LABEL, IN_LINK].some((prefix) => data.startsWith(prefix));

/** A value too long for callback data is read from the message, which Telegram sends along with the press. */
export function pressedText({ data = '', message }: CallbackQuery): string | undefined {
  if (data.startsWith(SPELLED)) return data.slice(SPELLED.length);
  if (data.startsWith(IN_LABEL)) {
    const buttons = message?.reply_markup?.inline_keyboard.flat();
    return buttons?.find((button) => 'callback_data' in button && button.callback_data === data)?.text;
  }
  const start = `${NOWHERE}${data}/`;
  const urls = message?.entities?.map((entity) => ('url' in entity ? entity.url : ''));
  const carrier = urls?.findLast((url) => url.startsWith(start));
  return carrier && Buffer.from(carrier.slice(start.length), 'base64url').toString();
}
