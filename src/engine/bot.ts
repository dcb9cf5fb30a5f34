import { EventEmitter } from 'eventemitter3';
import type { AnyStateMachine } from 'xstate';
import { toError } from '../errors.js';
import type { EntityPlugin } from '../values/entity.js';
import { Dispatcher, closed, repliesOf } from './dispatcher.js';
import type { Classification, ClassifierPlugin } from './host/contract.js';
import type { ForeignClassifier } from './host/foreign.js';
import type { TaggerPlugin } from './host/tagger-contract.js';
import { isTaggerPlugin } from './host/tagger-host.js';
import { isEntityPlugin } from './host/type-host.js';
import type { Model } from './model.js';
import { Reporter, type Logger } from './observe/emit-and-log.js';
import type { BotEvents } from './observe/events.js';
import type { Explanation } from './observe/explanation.js';
import type { Outreach } from './outreach/outreach.js';
import { routeOf } from './outreach/route.js';
import { GREETING, checkClient, checkMessage, idOf, keyOf, type Request, type SessionKey } from './request.js';
import type { Runtime, Settings } from './runtime.js';
import { prepare, warnOfDoubts } from './start.js';
import { drive, type Steps } from './steps.js';
import { responsesNamed } from './turn/choose.js';
import { explain, scoresOf } from './turn/dry-run.js';
import { dueTime } from './turn/timers.js';
import type { ClientArgs, GivenClient, Said, Turn, Vars, When } from './types.js';

export interface BotSettings extends Settings {
  readonly sessionKey: SessionKey;
  readonly logger: Logger | undefined;
  readonly logMessages: boolean;
}

export class Bot<V extends object = Vars, C extends object = ClientArgs> extends EventEmitter<BotEvents<V, C>> {
  readonly #runtime: Runtime;
  readonly #sessionKey: SessionKey;
  readonly #dispatcher: Dispatcher;
  #checked = false;
  #closing: Promise<void> | undefined;

  /** @internal */
  constructor(model: Model, settings: BotSettings) {
    super();
    this.#sessionKey = settings.sessionKey;
    const reporter = new Reporter(this, settings.logger, settings.logMessages);
    this.#dispatcher = new Dispatcher(model, settings, reporter, () => this.listenerCount('push') > 0);
    this.#runtime = this.#dispatcher.runtime;
  }

  /** @internal */
  get runtime(): Runtime {
    return this.#runtime;
  }

  /** @internal */
  get sessionKey(): SessionKey {
    return this.#sessionKey;
  }

  /** @internal */
  get isClosed(): boolean {
    return this.#closing !== undefined;
  }

  /** @internal */
  get outreach(): Outreach {
    return this.#dispatcher.outreach;
  }

  get name(): string {
    return this.#runtime.model.name;
  }

  /** The xstate machine that decides which chain is active. */
  get machine(): AnyStateMachine {
    return this.#runtime.chart.machine;
  }

  /** Answers a message. One user's turns run in the order of these calls. */
  listen(message: string, clientArgs?: GivenClient<C>): Promise<Turn<V>> {
    return this.#enqueue(message, clientArgs, (request) => this.#turn(request));
  }

  /** Runs a response with no message, in that user's order of turns. */
  trigger(responseName: string, clientArgs?: GivenClient<C>): Promise<Turn<V>> {
    return this.#enqueue('', clientArgs, (request) => this.#turn({ ...request, trigger: String(responseName) }));
  }

  /** For a chat that opens: runs the `greeting`, or in mid-form puts the pending question again. */
  greet(clientArgs?: GivenClient<C>): Promise<Turn<V>> {
    return this.trigger(GREETING, clientArgs);
  }

  /** Sends replies, as they are, on the channel that the user last used. Resolves once they are stored. */
  async push(said: Said, clientArgs?: GivenClient<C>): Promise<void> {
    const request = this.#request('', clientArgs);
    const replies = repliesOf(said);
    const fromBot = this.#runtime.acting.has(request.key);
    const work = (): Promise<void> => this.outreach.push(request.key, replies, request.client, fromBot);
    await this.#dispatcher.afterTurn(request, work, () => undefined);
  }

  /** Runs a response later, and pushes its replies. Gives the timer's id. */
  async schedule(responseName: string, when: When, clientArgs?: GivenClient<C>): Promise<string> {
    const request = this.#request('', clientArgs);
    const { key, client } = request;
    const [id, run] = [crypto.randomUUID(), String(responseName)];
    responsesNamed(this.#runtime.model, run);
    const at = dueTime(this.#runtime, when, client, this.#runtime.clock());
    const work = (): Promise<void> => this.outreach.schedule(key, { id, at, run, client });
    await this.#dispatcher.afterTurn(request, work, () => undefined);
    return id;
  }

  /** Tells whether the user had that timer. */
  async unschedule(id: string, clientArgs?: GivenClient<C>): Promise<boolean> {
    const request = this.#request('', clientArgs);
    const work = (): Promise<boolean> => this.outreach.unschedule(request.key, id);
    return this.#dispatcher.afterTurn(request, work, ({ timers = [] }) => timers.some((timer) => timer.id === id));
  }

  /** Gives a conversation back to the bot. Tells whether it was handed off. */
  async handBack(clientArgs?: GivenClient<C>): Promise<boolean> {
    const request = this.#request('', clientArgs);
    const work = (): Promise<boolean> => this.outreach.handBack(request.key);
    return this.#dispatcher.afterTurn(request, work, ({ handOff }) => handOff !== undefined);
  }

  /** Forgets a user's chain, variables, timers and waiting replies, once their earlier turns have run. */
  reset(clientArgs?: GivenClient<C>): Promise<void> {
    return this.#enqueue('', clientArgs, ({ key }) => this.#dispatcher.forget(key)).then(() => undefined);
  }

  /** @internal As `reset`, by the session's key. Tells whether anything was stored. */
  erase(key: string): Promise<boolean> {
    if (this.#closing) return Promise.reject(closed());
    return this.#dispatcher.inLine(key, this.#dispatcher.forget(key));
  }

  /** Every classifier's scores for the user's active list, best first, before any threshold. Saves nothing. */
  async classify(message: string, clientArgs?: GivenClient<C>): Promise<Classification[]> {
    return drive(scoresOf(this.#runtime, this.#request(message, clientArgs)));
  }

  /** How a message would be answered, and why. Runs no handler and saves nothing. */
  async explain(message: string, clientArgs?: GivenClient<C>): Promise<Explanation> {
    return drive(explain(this.#runtime, this.#request(message, clientArgs)));
  }

  /** Registers a slot type, a tagger or a classifier. A classifier that `classifiers` does not place is asked after the others. */
  use<Options>(plugin: ClassifierPlugin<Options> | ForeignClassifier | EntityPlugin | TaggerPlugin<Options>): this {
    const { entities, taggers, classifiers } = this.#runtime;
    if (isEntityPlugin(plugin)) {
      entities.register(plugin);
      taggers.forget();
    } else if (isTaggerPlugin(plugin)) taggers.register(plugin);
    else classifiers.register(plugin as ClassifierPlugin);
    return this;
  }

  /** Loads the types and trains the classifiers and taggers now, and not when a message first needs them. `loadBot` has done this already. */
  async ready(): Promise<this> {
    this.#dispatcher.starting++;
    try {
      this.#check();
      await prepare(this.#runtime);
    } finally {
      this.#dispatcher.starting--;
    }
    return this;
  }

  /** Refuses new turns, finishes those under way, and closes the classifiers and the store. */
  close(): Promise<void> {
    return (this.#closing ??= this.#dispatcher.close());
  }

  #turn(request: Request): Steps<Turn<V>> {
    // `V` is the author's word for what the variables hold. Nothing checks it at run time.
    return this.#dispatcher.turn(request) as Steps<Turn<V>>;
  }

  #request(message: unknown, clientArgs: unknown): Request {
    if (this.#closing) throw closed();
    this.#check();
    const client = checkClient(clientArgs);
    const text = checkMessage(message, this.#runtime.limits.messageLength);
    return {
      key: keyOf(client, this.#sessionKey),
      text,
      client,
      messageId: idOf(client.messageId, 'messageId') || undefined,
      route: routeOf(client),
    };
  }

  #enqueue<Result>(message: unknown, clientArgs: unknown, work: (request: Request) => Steps<Result>): Promise<Result> {
    try {
      const request = this.#request(message, clientArgs);
      return this.#dispatcher.inLine(request.key, work(request));
    } catch (error) {
      return Promise.reject(toError(error));
    }
  }

  #check(): void {
    if (this.#checked) return;
    this.#runtime.entities.assertKnown();
    this.#checked = true;
    warnOfDoubts(this.#runtime);
  }
}
