import type { Reply } from '../../src/engine/reply/types.js';

const VERSION = 1;
const ENTRIES_KEPT = 100;
const CHARACTERS_KEPT = 100_000;

export type Failure = 'failed' | 'tooLong' | 'tooMany';

/** A message and its answer, the greeting, or a push. With neither `replies` nor `failure`, it is under way. */
export interface Entry {
  /** For a message, its `messageId`. */
  readonly id: string;
  /** What the transcript shows as the user's words. */
  shown?: string;
  /** What is sent. A secret has none. */
  message?: string;
  replies?: readonly Reply[];
  staff?: boolean;
  failure?: Failure;
}

export interface Chat {
  readonly version: number;
  /** When a reply last came. */
  at: number;
  entries: Entry[];
  session?: string;
  lastEventId?: string;
  /** Whether the pending question asks for a secret. */
  secret?: boolean;
  unread?: boolean;
}

/** The conversation, shared by a site's tabs through `localStorage`, or in memory where that is refused. */
export class Saved {
  chat: Chat = { version: VERSION, at: Date.now(), entries: [] };
  private stored: string | null = null;

  constructor(
    private readonly key: string,
    timeout: number,
    private readonly changed: () => void,
  ) {
    addEventListener('storage', () => this.read() && changed());
    if (!this.read()) return;
    const { chat } = this;
    // The session stays, so that the bot's variables and a late reminder are still this visitor's.
    if (Date.now() - chat.at > timeout) Object.assign(chat, { entries: [], secret: false, unread: false });
    // Their requests ended with the page that made them.
    for (const entry of chat.entries) if (!entry.replies) entry.failure ??= 'failed';
    this.write();
  }

  update(change: (chat: Chat) => unknown): void {
    this.read();
    change(this.chat);
    this.write();
    this.changed();
  }

  /** Takes up what another page has written, and tells whether there was any. */
  private read(): boolean {
    try {
      const text = localStorage.getItem(this.key);
      if (text === this.stored) return false;
      this.stored = text;
      const chat = JSON.parse(text ?? '') as Chat;
      if (chat.version !== VERSION || !chat.entries.every(({ id }) => id)) return false;
      this.chat = chat;
      return true;
    } catch {
      return false;
    }
  }

  private write(): void {
    const { chat } = this;
    chat.entries = chat.entries.slice(-ENTRIES_KEPT);
    while (chat.entries.length > 1 && JSON.stringify(chat).length > CHARACTERS_KEPT) chat.entries.shift();
    try {
      const text = JSON.stringify(chat);
      localStorage.setItem(this.key, text);
      this.stored = text;
    } catch {
      // Refused or full: the conversation lasts as long as the page.
    }
  }
}
