import { button, element, fill, type Child } from '../dom.js';
import type { ChatSettings } from '../protocol.js';
import { bubble, drawReply, type Send } from './bubbles.js';
import { Conversation } from './conversation.js';
import type { Entry } from './saved.js';
import type { Server } from './transport.js';
import { drawChat, drawWaiting } from './view.js';

interface Drawn {
  readonly node: HTMLElement;
  readonly question: HTMLElement;
  readonly answer: HTMLElement;
  shown?: string;
  state?: string;
}

export interface Panel {
  readonly conversation: Conversation;
  readonly input: HTMLElement;
}

/** A working chat in `parent`: all that the widget and the chat page have in common. */
export function mountChat(parent: HTMLElement, server: Server, settings: ChatSettings, changed?: () => void): Panel {
  const { words, language, timeout } = settings;
  const send: Send = (message, title) => conversation.send(message, title);
  const { log, input, scrollToEnd } = drawChat(parent, words, send);
  const drawn = new Map<string, Drawn>();
  const conversation = new Conversation(server, timeout, () => {
    show();
    changed?.();
  });

  function drawAnswer(entry: Entry): Child[] {
    const { replies, failure } = entry;
    const kind = entry.staff ? 'staff' : 'bot';
    if (replies) return replies.flatMap((reply) => drawReply(reply, kind, words[kind], send));
    if (!failure) return [drawWaiting(words)];
    const retry = (): void => {
      input.focus();
      conversation.retry(entry);
    };
    return [
      bubble('failure', '', words[failure]),
      conversation.canRetry(entry) && button('choice', retry, words.retry),
    ];
  }

  /** Draws only what has changed, so that the live region reads only that and the focus stays where it is. */
  function showEntry(entry: Entry): void {
    const { id, shown, replies, failure } = entry;
    const parts = drawn.get(id) ?? addEntry(id);
    const state = replies ? 'answered' : `${failure} ${failure && conversation.canRetry(entry)}`;
    if (parts.shown !== shown) fill(parts.question, bubble('user', words.user, shown));
    if (parts.state === state && parts.shown === shown) return;
    Object.assign(parts, { state, shown });
    // Failures are in the page's own words, which may be English for want of the bot's language.
    if (replies) parts.answer.lang = language;
    fill(parts.answer, ...drawAnswer(entry));
    scrollToEnd();
  }

  function addEntry(id: string): Drawn {
    const [question, answer] = [element('div', 'question'), element('div', 'answer')];
    const parts = { question, answer, node: log.appendChild(element('div', 'exchange', question, answer)) };
    drawn.set(id, parts);
    return parts;
  }

  function show(): void {
    const { entries, secret } = conversation.chat;
    for (const [id, { node }] of drawn) {
      if (entries.some((entry) => entry.id === id)) continue;
      node.remove();
      drawn.delete(id);
    }
    entries.forEach(showEntry);
    input.type = secret ? 'password' : 'text';
  }

  show();
  return { conversation, input };
}
