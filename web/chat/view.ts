import type { PageWords } from '../../src/languages/parts/page.js';
import { element, withAttributes } from '../dom.js';
import type { Send } from './bubbles.js';
import { icon } from './icons.js';

export interface ChatView {
  readonly scroller: HTMLElement;
  readonly log: HTMLElement;
  readonly input: HTMLInputElement;
  readonly scrollToEnd: () => void;
}

/** Adds an empty transcript and the composer to `parent`. */
export function drawChat(parent: HTMLElement, words: PageWords, send: Send): ChatView {
  const log = withAttributes(element('div', ''), { id: 'log', role: 'log', 'aria-live': 'polite' });
  const scroller = withAttributes(element('div', '', element('p', 'hint', words.hint), log), {
    id: 'scroller',
    tabindex: '0',
    role: 'region',
    'aria-label': words.messages,
  });
  const input = withAttributes(element('input', ''), {
    id: 'message',
    'aria-label': words.message,
    placeholder: words.placeholder,
    dir: 'auto',
    autocomplete: 'off',
    enterkeyhint: 'send',
  });
  const submit = withAttributes(element('button', 'send', icon('send')), { 'aria-label': words.send });
  const composer = withAttributes(element('form', '', input, submit), { id: 'composer' });
  composer.addEventListener('submit', (event) => {
    event.preventDefault();
    const message = input.value;
    if (message.trim() === '') return;
    input.value = '';
    send(message);
  });
  parent.append(scroller, composer);

  const scrollToEnd = (): void => void (scroller.scrollTop = scroller.scrollHeight);
  // Neither a phone's keyboard nor an image that comes late may push the last answer out of sight.
  new ResizeObserver(scrollToEnd).observe(scroller);
  log.addEventListener('load', scrollToEnd, true);
  return { scroller, log, input, scrollToEnd };
}

/** Three dots, for an answer that is on its way. */
export function drawWaiting({ waiting }: PageWords): HTMLElement {
  return element('div', 'waiting', element('span', 'unseen', waiting), ...[1, 2, 3].map(() => element('i', '')));
}
