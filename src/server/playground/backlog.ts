import { randomUUID } from 'node:crypto';
import type { Missed } from '../../../web/protocol.js';
import { NOT_FOUND } from '../../engine/host/contract.js';
import { createStemmer } from '../../languages/stem.js';
import { splitWords, wordingOf } from '../../text/tokens.js';
import type { LiveBot, Situation } from './live-bot.js';

const MESSAGES_OFFERED = 200;
/** The share of their words that two messages must have in common. */
const ALIKE = 0.5;

export interface LoggedMessage extends Situation {
  readonly message: string;
  readonly count: number;
}

type Entry = LoggedMessage & { readonly id: string; answer?: string };

/** A log's unanswered messages, alike ones together and the most frequent first. */
export class Backlog {
  readonly omitted: number;
  readonly #groups: Entry[][] = [];

  /** `messages` come most frequent first. Those already marked as off topic are left out. */
  constructor(
    private readonly live: LiveBot,
    messages: readonly LoggedMessage[],
  ) {
    const model = live.edition?.bot.runtime.model;
    const offTopic = model?.lists.flatMap(({ responses }) => responses).filter(({ name }) => name === NOT_FOUND) ?? [];
    const settled = new Set(['', ...offTopic.flatMap(({ examples }) => examples.map(({ text }) => wordingOf(text)))]);
    const open = messages.filter(({ message }) => !settled.has(wordingOf(message)));
    this.omitted = Math.max(0, open.length - MESSAGES_OFFERED);

    const stem = createStemmer(model?.language ?? 'en');
    const leaders: Set<string>[] = [];
    for (const logged of open.slice(0, MESSAGES_OFFERED)) {
      const words = new Set(splitWords(logged.message).map(stem));
      const found = leaders.findIndex((leader) => overlap(leader, words) >= ALIKE);
      (this.#groups[found < 0 ? leaders.push(words) - 1 : found] ??= []).push({ ...logged, id: randomUUID() });
    }
    const total = (group: Entry[]): number => group.reduce((sum, { count }) => sum + count, 0);
    this.#groups.sort((a, b) => total(b) - total(a));
  }

  get groups(): Missed[][] {
    return this.#groups.map((group) => group.map(({ id, message, count, answer }) => ({ id, message, count, answer })));
  }

  find(id: string): Situation | undefined {
    return this.#groups.flat().find((entry) => entry.id === id);
  }

  /** Notes which of them the bot answers by now, as one example often settles its neighbours too. */
  async review(): Promise<void> {
    for (const entry of this.#groups.flat()) {
      const why = await this.live.rehearse(entry.message, entry);
      entry.answer = why?.via === 'none' ? undefined : why?.response;
    }
  }
}

function overlap(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  const shared = [...a].filter((word) => b.has(word)).length;
  return shared / (a.size + b.size - shared);
}
