import { page as words } from '../src/languages/en/page.js';
import { showBacklog } from './backlog.js';
import { drawChat, drawWaiting } from './chat/view.js';
import { onClient, showClient } from './client.js';
import { byId, element, fill, withAttributes } from './dom.js';
import { showMachine } from './machine.js';
import { drawFailure, drawMessage } from './messages.js';
import { showNotices, showStatus } from './notices.js';
import type { PlaygroundState } from './protocol.js';
import { reasonOf, request } from './request.js';
import { onTeach, showLessons } from './teach.js';
import { showTranscript } from './transcript.js';
import { showView } from './views.js';

const POLL_MS = 400;

const view = drawChat(byId('chat-panel'), words, send);
const unsent = view.scroller.appendChild(withAttributes(element('div', ''), { 'aria-hidden': 'true' }));

let revision = '';
let queue: Promise<unknown> = Promise.resolve();

/** One request at a time, so that an old state is never drawn over a newer one. */
function call(url: string, body?: object): Promise<void> {
  const done = queue.then(async () => {
    const state = await request<PlaygroundState>(url, body);
    if (state) show(state);
  });
  queue = done.catch(() => undefined);
  return done;
}

function show(state: PlaygroundState): void {
  revision = state.revision;
  document.title = `${state.name} · Repartee playground`;
  fill(byId('name'), state.name);
  fill(byId('path'), state.path);
  showNotices(state);
  showTranscript(view, state.exchanges, send);
  byId('handed-off').hidden = !state.handedOff;
  showBacklog(state);
  showLessons(state);
  showMachine(state);
  showClient(state.client);
}

function send(message: string, title?: string): void {
  const answer = element('div', 'answer', drawWaiting(words));
  const pending = element('div', 'exchange', drawMessage(title ?? message), answer);
  for (const failed of unsent.querySelectorAll('.failed')) failed.remove();
  unsent.append(pending);
  view.scrollToEnd();
  call('messages', { message }).then(
    () => pending.remove(),
    (error) => {
      pending.classList.add('failed');
      answer.replaceWith(drawFailure(reasonOf(error)));
      view.scrollToEnd();
    },
  );
}

function disconnected(): void {
  revision = '';
  showStatus('bad', 'Disconnected');
}

async function poll(): Promise<void> {
  await call(`state?seen=${revision}`).catch(disconnected);
  setTimeout(() => void poll(), POLL_MS);
}

byId('restart').addEventListener('click', () => {
  fill(unsent);
  call('restart', {}).catch(disconnected);
  showView('chat');
  view.input.focus();
});
byId('hand-back').addEventListener('click', () => {
  call('hand-back', {}).catch(disconnected);
  view.input.focus();
});
view.scroller.after(byId('handed-off'));
view.input.focus();
// A lesson lasts as long as its training, so it stays out of the queue, where messages would wait behind it.
onTeach((teaching) => request('teach', teaching).then(() => call('state')));
onClient((client) => call('client', { client }));
void poll();
