import type { BlockAction, ButtonAction, types } from '@slack/bolt';
import { titleOf, valueOf } from '../engine/reply/buttons.js';
import type { Button } from '../engine/reply/types.js';
import { MORE, isUrlButton } from './layout.js';
import { escape, escapedPieces, unescape } from './slack-text.js';

const LABEL_LENGTH = 75;
const VALUE_LENGTH = 2000;
const MOST_BUTTONS = 25;
/** Slack is reported to refuse blocks of over about 13,000 characters in sum. */
const VALUES_LENGTH = 6000;

/** Action ids live on in old messages, so they carry a version. */
const PREFIX = 'repartee:1:';
const LINK_PREFIX = `${PREFIX}url:`;

export const plain = (text: string): types.PlainTextElement => ({ type: 'plain_text', text, emoji: false });

const loadOf = (button: Button): string => (isUrlButton(button) ? button.url : (valueOf(button) ?? ''));
const isOversize = (button: Button): boolean => !isUrlButton(button) && loadOf(button).length > VALUE_LENGTH;

/** The value among these that is too long for its button. */
export const oversizeIn = (buttons: readonly Button[]): string | undefined => buttons.filter(isOversize).map(loadOf)[0];

/** The buttons of each message. One too long for a value has a message to itself. */
export function groupsOf(buttons: readonly Button[]): Button[][] {
  const groups: Button[][] = [];
  for (const button of buttons) {
    const group = [...(groups.at(-1) ?? []), button];
    const { length } = group.map(loadOf).join('');
    const fits = group.length <= MOST_BUTTONS && !group.some(isOversize) && length <= VALUES_LENGTH;
    if (fits) groups.pop();
    groups.push(fits ? group : [button]);
  }
  return groups;
}

export const actionsOf = (buttons: readonly Button[]): types.ActionsBlock[] =>
  buttons.length > 0 ? [{ type: 'actions', elements: buttons.map(elementOf) }] : [];

function elementOf(button: Button, index: number): types.Button {
  const title = titleOf(button);
  const whole = escape(title);
  const text = plain(whole.length <= LABEL_LENGTH ? whole : escapedPieces(title.trim(), LABEL_LENGTH - 1)[0] + MORE);
  if (isUrlButton(button)) return { type: 'button', action_id: LINK_PREFIX + index, text, url: button.url };
  return { type: 'button', action_id: PREFIX + index, text, value: isOversize(button) ? undefined : loadOf(button) };
}

export function ourPress({ actions: [action] }: BlockAction): ButtonAction | undefined {
  return action?.type === 'button' && action.action_id.startsWith(PREFIX) ? action : undefined;
}

/** Slack reports the press of a url button too, and shows a warning unless it is acknowledged. */
export const opensLink = (body: BlockAction): boolean => ourPress(body)?.action_id.startsWith(LINK_PREFIX) ?? false;

/** A text too long for a value is read from the sections above its button, which Slack sends along with the press. */
export function pressedText(press: ButtonAction, { message }: BlockAction): string {
  const blocks = (message?.blocks ?? []) as types.KnownBlock[];
  return press.value || unescape(blocks.map((block) => (block.type === 'section' ? block.text?.text : '')).join(''));
}
