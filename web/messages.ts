import { button, byId, element } from './dom.js';
import type { Reply } from './protocol.js';

export type Send = (message: string) => void;

const scroller = byId('scroller');

// An error banner or a phone's keyboard must not push the last answer out of sight.
new ResizeObserver(scrollToEnd).observe(scroller);

export function bubble(kind: 'user' | 'bot' | 'failure', text: string): HTMLElement {
  const words = element('p', `bubble ${kind}`, text);
  words.dir = 'auto';
  const speaker = { user: 'You:', bot: 'Bot:', failure: 'Error:' }[kind];
  return element('div', `line from-${kind}`, element('span', 'unseen', speaker), words);
}

export function drawReplies(replies: readonly Reply[], send: Send): HTMLElement[] {
  return replies.flatMap(({ text, buttons = [] }) => {
    const choices = buttons
      .map((one) => (typeof one === 'string' ? one : one.title))
      .map((label) => button('choice', () => send(label), label));
    return [bubble('bot', text), ...(choices.length > 0 ? [element('div', 'choices', ...choices)] : [])];
  });
}

export function scrollToEnd(): void {
  scroller.scrollTop = scroller.scrollHeight;
}

export function onCompose(send: Send): void {
  const input = byId<HTMLInputElement>('message');
  byId('composer').addEventListener('submit', (event) => {
    event.preventDefault();
    if (input.value.trim() === '') return;
    send(input.value);
    input.value = '';
  });
}
