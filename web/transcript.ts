import { button, byId, element } from './dom.js';
import { bubble, drawReplies, scrollToEnd, type Send } from './messages.js';
import type { Exchange } from './protocol.js';
import { drawTeaching } from './teach.js';
import { showView } from './views.js';
import { showWhy } from './why.js';

const drawn = new Map<string, HTMLElement>();

/** Adds only what is new, so that the live region reads only that and the focus stays where it is. */
export function showTranscript(exchanges: readonly Exchange[], send: Send): void {
  const ids = new Set(exchanges.map(({ id }) => id));
  for (const [id, node] of drawn) {
    if (ids.has(id)) continue;
    node.remove();
    drawn.delete(id);
  }
  const fresh = exchanges.filter(({ id }) => !drawn.has(id));
  for (const exchange of fresh) drawn.set(exchange.id, byId('log').appendChild(draw(exchange, send)));
  if (fresh.length === 0 && exchanges.length > 0) return;
  select(fresh.at(-1));
  scrollToEnd();
}

function draw(exchange: Exchange, send: Send): HTMLElement {
  const { message, replies, error, response, steps } = exchange;
  const explain = (): void => {
    select(exchange);
    showView('why');
    // On a phone the chat has just been hidden, and this button with it.
    if (!why.offsetParent) byId('why').focus();
  };
  const why = button('why-button', explain, 'Why? ', element('code', '', response ?? 'error'));
  // Of several sentences, the one that went unanswered; after a "did you mean", the message that was asked about.
  const heard = steps.find(({ via }) => via === 'none') ?? steps[0];
  const { opener, box } = drawTeaching(exchange.id, heard?.text ?? message);
  const tools = element('div', 'row', why, opener);
  const answer = element('div', 'answer', ...drawReplies(replies, send), !!error && bubble('failure', error), tools);
  answer.addEventListener('click', () => select(exchange));
  return element('div', 'exchange', bubble('user', message), answer, box);
}

function select(exchange: Exchange | undefined): void {
  for (const [id, node] of drawn) {
    node.querySelector('.why-button')?.setAttribute('aria-pressed', String(id === exchange?.id));
  }
  showWhy(exchange);
}
