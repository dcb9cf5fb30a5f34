import type { Send } from './chat/bubbles.js';
import type { ChatView } from './chat/view.js';
import { button, byId, element } from './dom.js';
import { drawFailure, drawMessage, drawReplies } from './messages.js';
import type { Exchange } from './protocol.js';
import { drawTeaching } from './teach.js';
import { showView } from './views.js';
import { showWhy } from './why.js';

const drawn = new Map<string, HTMLElement>();

const isTurn = ({ message, via }: Exchange): boolean => message !== undefined || via !== undefined;

/** Adds only what is new, so that the live region reads only that and the focus stays where it is. */
export function showTranscript({ log, scrollToEnd }: ChatView, exchanges: readonly Exchange[], send: Send): void {
  const ids = new Set(exchanges.map(({ id }) => id));
  for (const [id, node] of drawn) {
    if (ids.has(id)) continue;
    node.remove();
    drawn.delete(id);
  }
  const fresh = exchanges.filter(({ id }) => !drawn.has(id));
  for (const exchange of fresh) drawn.set(exchange.id, log.appendChild(draw(exchange, send)));
  if (fresh.length === 0 && exchanges.length > 0) return;
  select(exchanges.findLast(isTurn));
  scrollToEnd();
}

function draw(exchange: Exchange, send: Send): HTMLElement {
  const { message, replies, error, response, via, steps } = exchange;
  const explain = (): void => {
    select(exchange);
    showView('why');
    // On a phone the chat has just been hidden, and this button with it.
    if (!why.offsetParent) byId('why').focus();
  };
  const why = button(
    'why-button',
    explain,
    'Why? ',
    element('code', '', via === 'handOff' || via === 'error' ? via : (response ?? 'error')),
  );
  const tools = element('div', 'row', isTurn(exchange) ? why : !error && element('span', 'tag', 'Pushed'));
  const answer = element('div', 'answer', ...drawReplies(replies, send), !!error && drawFailure(error), tools);
  if (isTurn(exchange)) answer.addEventListener('click', () => select(exchange));
  if (message === undefined) return element('div', 'exchange', answer);
  // Of several sentences, the one that went unanswered; after a "did you mean", the message that was asked about.
  const heard = steps.find((step) => step.via === 'none') ?? steps[0];
  const { opener, box } = drawTeaching(exchange.id, heard?.text ?? message);
  tools.append(opener);
  return element('div', 'exchange', drawMessage(message), answer, box);
}

function select(exchange: Exchange | undefined): void {
  for (const [id, node] of drawn) {
    node.querySelector('.why-button')?.setAttribute('aria-pressed', String(id === exchange?.id));
  }
  showWhy(exchange);
}
