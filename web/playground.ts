import { showBacklog } from './backlog.js';
import { onClient, showClient } from './client.js';
import { byId, element, fill } from './dom.js';
import { showMachine } from './machine.js';
import { bubble, onCompose, scrollToEnd } from './messages.js';
import { showNotices, showStatus } from './notices.js';
import type { PlaygroundState } from './protocol.js';
import { reasonOf, request } from './request.js';
import { onTeach, showLessons } from './teach.js';
import { showTranscript } from './transcript.js';
import { showView } from './views.js';

const POLL_MS = 400;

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
  showTranscript(state.exchanges, send);
  showBacklog(state);
  showLessons(state);
  showMachine(state);
  showClient(state.client);
}

function send(message: string): void {
  const answer = element('div', 'answer waiting');
  const pending = element('div', 'exchange', bubble('user', message), answer);
  for (const failed of document.querySelectorAll('#pending .failed')) failed.remove();
  byId('pending').append(pending);
  scrollToEnd();
  call('messages', { message }).then(
    () => pending.remove(),
    (error) => {
      pending.classList.add('failed');
      answer.replaceWith(bubble('failure', reasonOf(error)));
      scrollToEnd();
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
  fill(byId('pending'));
  call('restart', {}).catch(disconnected);
  showView('chat');
  byId('message').focus();
});
onCompose(send);
onTeach((teaching) => call('teach', teaching));
onClient((client) => call('client', { client }));
void poll();
