import { button, byId, element } from './dom.js';
import { bubble, drawReplies, onCompose, scrollToEnd } from './messages.js';
import type { Reply } from './protocol.js';
import { reasonOf, request } from './request.js';

// One request at a time: turns keep their order, and the first answer brings the session's cookie.
let queue = Promise.resolve();

// `crypto.randomUUID` is missing on plain HTTP away from loopback.
const newId = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

function send(message: string): void {
  const answer = element('div', 'answer');
  byId('log').append(element('div', 'exchange', bubble('user', message), answer));
  enqueue({ message, messageId: newId() }, answer);
}

function enqueue(body: object, answer: HTMLElement): void {
  answer.replaceChildren();
  answer.classList.add('waiting');
  scrollToEnd();
  queue = queue.then(() => deliver(body, answer));
}

async function deliver(body: object, answer: HTMLElement): Promise<void> {
  try {
    const turn = await request<{ replies: Reply[] }>('messages', body);
    answer.append(...drawReplies(turn?.replies ?? [], send));
  } catch (error) {
    // The same messageId goes again, so a turn whose answer was lost does not run twice.
    const retry = (): void => {
      byId('message').focus();
      enqueue(body, answer);
    };
    answer.append(bubble('failure', reasonOf(error)), button('choice', retry, 'Try again'));
  }
  answer.classList.remove('waiting');
  scrollToEnd();
}

onCompose(send);
