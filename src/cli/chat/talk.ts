import type { Bot } from '../../engine/bot.js';
import { keyOf } from '../../engine/request.js';
import type { Session } from '../../engine/session/record.js';
import { drive } from '../../engine/steps.js';
import type { Button, ClientArgs, Turn } from '../../engine/types.js';
import { ReparteeError } from '../../errors.js';
import { exitCodes } from '../exit.js';
import { printError, printJson } from '../output.js';
import { buttonsOf, printReplies } from './replies.js';

const HAND_BACK = '/back';
const HANDED_OFF = `(A person has the conversation, and the bot is silent. Type ${HAND_BACK} to hand it back.)`;
const HANDED_BACK = '(The bot has the conversation again.)';

interface Manner {
  readonly json: boolean;
  readonly interactive: boolean;
}

/** One user's side of a bot: prints turns, and what is pushed between them, one thing at a time. */
export class Talk {
  /** Those that a number presses. */
  buttons: Button[] = [];
  /** Takes the line being typed off the screen, and gives a function that puts it back. */
  makeRoom: (() => () => void) | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #key: string | undefined;
  #handedOff = false;
  #hasMail = false;
  #lastId = 0;
  /** Failures that nobody was there to catch: a timer's, or one that `onError` answered. */
  readonly #errors = new Set<ReparteeError>();

  constructor(
    private readonly bot: Bot,
    private readonly client: ClientArgs,
    private readonly manner: Manner,
  ) {}

  /** Shows what has waited, and greets. */
  async open(): Promise<void> {
    const { bot, client } = this;
    bot.on('error', (error) => (this.#errors.add(error), this.#interject()));
    bot.on('handBack', () => this.#interject());
    // Sooner than the stream, so that a turn's pushes come before the next turn.
    bot.on('push', () => (this.#hasMail = true));
    await this.#inTurn(async () => {
      const session = await this.#catchUp();
      const isMidChain = this.manner.interactive && (session?.stack.length ?? 0) > 0;
      if (this.#handedOff || (bot.runtime.model.greeting === undefined && !isMidChain)) return;
      await this.#attempt(() => bot.greet(client));
    });
    if (this.#key !== undefined) bot.outreach.stream(this.#key, undefined, (id) => this.#arrived(id));
  }

  answer(message: string): Promise<void> {
    return this.#inTurn(() =>
      this.#attempt(async () => {
        if (!this.#handedOff || message.trim() !== HAND_BACK) return this.bot.listen(message, this.client);
        await this.bot.handBack(this.client);
        this.#hasMail = true;
        return undefined;
      }),
    );
  }

  /** Timers that are still to come stay in the store. */
  async close(): Promise<void> {
    await this.bot.outreach.hold();
    await this.#inTurn(() => this.#showNews());
  }

  #inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.#queue.then(work);
    this.#queue = done.catch(() => undefined);
    return done;
  }

  async #attempt(send: () => Promise<Turn | undefined>): Promise<void> {
    const { json, interactive } = this.manner;
    try {
      const turn = await send();
      if (turn) {
        await (json ? printJson(turn) : printReplies(turn, interactive));
        this.buttons = buttonsOf(turn);
        this.#noteHandOff(turn.handedOff === true);
      }
    } catch (error) {
      if (!(error instanceof ReparteeError)) throw error;
      this.#errors.delete(error);
      process.exitCode = exitCodes.failure;
      if (json) await printJson({ error: { code: error.code, message: error.message } });
      else printError(error);
    }
    await this.#showNews();
  }

  #arrived(id: string): void {
    if (Number(id) <= this.#lastId) return;
    this.#hasMail = true;
    this.#interject();
  }

  #interject(): void {
    this.#inTurn(async () => {
      if (!this.#hasMail && !this.#handedOff && this.#errors.size === 0) return;
      const restore = this.makeRoom?.();
      await this.#showNews().finally(restore);
    }).catch(printError);
  }

  async #showNews(): Promise<void> {
    if (this.#hasMail || this.#handedOff) await this.#catchUp();
    for (const error of this.#errors) {
      process.exitCode = exitCodes.failure;
      printError(error);
    }
    this.#errors.clear();
  }

  /** Prints the pushes that wait. Gives nothing if the session cannot be read, which its next turn reports. */
  async #catchUp(): Promise<Session | undefined> {
    const { runtime, sessionKey } = this.bot;
    this.#hasMail = false;
    try {
      const [key, now] = [(this.#key ??= keyOf(this.client, sessionKey)), runtime.clock()];
      const { session } = await drive(runtime.sessions.peek(key, now));
      // With a route, they are on their way to another channel.
      const waiting = session.route ? [] : (session.outbox?.letters ?? []);
      const letters = waiting.filter(({ id, until }) => id > this.#lastId && until > now);
      for (const { id, replies, staff } of letters) {
        await (this.manner.json
          ? printJson({ pushed: replies, staff })
          : printReplies({ replies }, this.manner.interactive));
        const buttons = buttonsOf({ replies });
        if (buttons.length > 0) this.buttons = buttons;
        this.#lastId = id;
      }
      this.#noteHandOff(session.handOff !== undefined);
      if (letters.length > 0) await this.bot.outreach.acknowledge(key, String(this.#lastId));
      return session;
    } catch (error) {
      if (error instanceof ReparteeError) return undefined;
      throw error;
    }
  }

  #noteHandOff(handedOff: boolean): void {
    if (handedOff !== this.#handedOff) process.stderr.write(`${handedOff ? HANDED_OFF : HANDED_BACK}\n`);
    this.#handedOff = handedOff;
  }
}
