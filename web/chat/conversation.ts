import { followPushes, type Push } from './pushes.js';
import { Saved, type Chat, type Entry } from './saved.js';
import { post, type Server } from './transport.js';

const GREETING = 'greeting';
const MASK = '••••••';

// `crypto.randomUUID` is missing on plain HTTP away from loopback.
const newId = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

/** A visitor's conversation with the bot. It draws nothing, and calls `changed` after each change. */
export class Conversation {
  private readonly saved: Saved;
  /** Answers to secret questions, until they are delivered. */
  private readonly secrets = new Map<string, string>();
  /** One thing at a time: turns keep their order, and a push waits for the answer that is under way. */
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly server: Server,
    timeout: number,
    changed: () => void,
  ) {
    this.saved = new Saved(`repartee ${server.base.href}`, timeout, () => {
      follow();
      changed();
    });
    const follow = followPushes(
      server.base,
      () => (this.chat.entries.length > 0 ? this.chat : undefined),
      (id, push) => this.enqueue(() => this.receive(id, push)),
    );
    follow();
  }

  get chat(): Chat {
    return this.saved.chat;
  }

  /** Asks for the greeting, unless the conversation has begun. */
  greet(): void {
    if (this.chat.entries.some(({ id, failure }) => id !== GREETING || !failure)) return;
    this.saved.update((chat) => Object.assign(chat, { entries: [{ id: GREETING }], at: Date.now() }));
    this.enqueue(() => this.deliver(GREETING));
  }

  send(message: string, title?: string): void {
    const entry = { id: newId(), message, shown: title ?? message };
    this.saved.update((chat) => {
      if (title === undefined) this.hideIfSecret(entry);
      chat.entries.push(entry);
      chat.at = Date.now();
    });
    this.enqueue(() => this.deliver(entry.id, message, title === undefined));
  }

  /** Only the last message: an earlier one would be taken as the answer to a later question. */
  canRetry({ id, message, failure }: Entry): boolean {
    const isLast = id === (this.chat.entries.findLast(({ shown }) => shown)?.id ?? GREETING);
    return isLast && failure !== 'tooLong' && (id === GREETING || message !== undefined || this.secrets.has(id));
  }

  /** The same messageId goes again, so a turn whose answer was lost does not run twice. */
  retry({ id, message }: Entry): void {
    this.change(id, (entry) => delete entry.failure);
    this.enqueue(() => this.deliver(id, message ?? this.secrets.get(id)));
  }

  markRead(): void {
    if (this.chat.unread) this.saved.update((chat) => (chat.unread = false));
  }

  private enqueue(work: () => unknown): void {
    this.queue = this.queue.then(work).catch(reportError);
  }

  private change(id: string, change: (entry: Entry) => unknown): void {
    this.saved.update(({ entries }) => entries.filter((entry) => entry.id === id).forEach(change));
  }

  private hideIfSecret(entry: Entry): void {
    if (!this.chat.secret || entry.message === undefined) return;
    this.secrets.set(entry.id, entry.message);
    Object.assign(entry, { shown: MASK, message: undefined });
  }

  private async deliver(id: string, message?: string, typed = false): Promise<void> {
    // It may have been typed ahead, before the question for a secret came.
    if (typed) this.change(id, (entry) => this.hideIfSecret(entry));
    const { session } = this.chat;
    const answer = await (id === GREETING
      ? post(this.server, 'greeting', { session })
      : post(this.server, 'messages', { session, message, messageId: id }));
    if (typeof answer === 'string') return this.change(id, (entry) => (entry.failure = answer));
    this.secrets.delete(id);
    this.saved.update((chat) => {
      const entry = chat.entries.find((one) => one.id === id);
      if (entry) Object.assign(entry, { replies: answer.replies, failure: undefined, message: undefined });
      Object.assign(chat, { session: answer.session, secret: answer.secret, at: Date.now() });
    });
  }

  private receive(lastEventId: string, { replies, staff, secret }: Push): void {
    const id = `push ${lastEventId}`;
    this.saved.update((chat) => {
      if (chat.entries.some((entry) => entry.id === id)) return;
      chat.entries.push({ id, replies, staff });
      // The bot's push may be older than the answer that asked for a secret, so it never unmasks. A hand-off ends the form.
      if (secret || staff) chat.secret = secret;
      Object.assign(chat, { lastEventId, unread: true, at: Date.now() });
    });
  }
}
