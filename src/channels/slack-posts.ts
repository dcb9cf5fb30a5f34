import type { BlockAction, ButtonAction, types } from '@slack/bolt';
import { titleOf } from '../engine/reply/buttons.js';
import type { Reply } from '../engine/types.js';
import { MORE } from './courier.js';
import { escape, escapedPieces, unescape } from './slack-text.js';
import { isVisible } from './split.js';

const TEXT_LENGTH = 4000;
const SECTION_LENGTH = 3000;
const LABEL_LENGTH = 75;
const VALUE_LENGTH = 2000;
const MOST_BUTTONS = 25;
/** Slack is reported to refuse blocks of over about 13,000 characters in sum. */
const VALUES_LENGTH = 6000;

/** Action ids live on in old messages, so they carry a version. */
const PREFIX = 'repartee:1:';

export interface Post {
  readonly text: string;
  readonly blocks?: types.KnownBlock[];
}

const plain = (text: string): types.PlainTextElement => ({ type: 'plain_text', text, emoji: false });
const section = (text: string): types.SectionBlock => ({ type: 'section', text: plain(text) });
const isOversize = (button: string): boolean => button.length > VALUE_LENGTH;

export function postsOf({ text, buttons = [] }: Reply): Post[] {
  const groups = groupsOf(buttons.map(titleOf).filter(isVisible));
  const texts = escapedPieces(text, groups.length > 0 ? SECTION_LENGTH : TEXT_LENGTH).filter(isVisible);
  const last = groups[0]?.some(isOversize) === false ? texts.pop() : undefined;
  return [
    ...texts.map((piece) => ({ text: piece })),
    ...groups.map((group, index) => postWith(group, index === 0 ? last : undefined)),
  ];
}

/** The buttons of each message. One too long for a value has a message to itself. */
function groupsOf(buttons: readonly string[]): string[][] {
  const groups: string[][] = [];
  for (const button of buttons) {
    const group = [...(groups.at(-1) ?? []), button];
    const fits = group.length <= MOST_BUTTONS && !group.some(isOversize) && group.join('').length <= VALUES_LENGTH;
    if (fits) groups.pop();
    groups.push(fits ? group : [button]);
  }
  return groups;
}

function postWith(buttons: readonly string[], text: string | undefined): Post {
  const above = text === undefined ? escapedPieces(buttons.find(isOversize) ?? '', SECTION_LENGTH) : [text];
  return { text: text ?? MORE, blocks: [...above.map(section), { type: 'actions', elements: buttons.map(buttonOf) }] };
}

function buttonOf(text: string, index: number): types.Button {
  const whole = escape(text);
  const label = whole.length <= LABEL_LENGTH ? whole : escapedPieces(text.trim(), LABEL_LENGTH - 1)[0] + MORE;
  return { type: 'button', action_id: PREFIX + index, text: plain(label), value: isOversize(text) ? undefined : text };
}

export function ourPress({ actions: [action] }: BlockAction): ButtonAction | undefined {
  return action?.type === 'button' && action.action_id.startsWith(PREFIX) ? action : undefined;
}

/** A text too long for a value is read from the sections above its button, which Slack sends along with the press. */
export function pressedText(press: ButtonAction, { message }: BlockAction): string {
  const blocks = (message?.blocks ?? []) as types.KnownBlock[];
  return press.value || unescape(blocks.map((block) => (block.type === 'section' ? block.text?.text : '')).join(''));
}
