import { EventEmitter } from 'eventemitter3';
import type { AnyStateMachine } from 'xstate';
import { ReparteeError, formatProblem, reasonOf, toError, type Problem } from '../errors.js';
import { allLanguages } from '../languages/index.js';
import { createStemmer } from '../languages/stem.js';
import type { EntityPlugin } from '../values/entity.js';
import type { Classification, ClassifierPlugin } from './host/contract.js';
import type { ForeignClassifier } from './host/foreign.js';
import type { TaggerPlugin } from './host/tagger-contract.js';
import { isTaggerPlugin } from './host/tagger-host.js';
import { isEntityPlugin } from './host/type-host.js';
import { namedActions, type Model } from './model.js';
import { Reporter, type Logger } from './observe/emit-and-log.js';
import type { BotEvents, TurnContext, WarningCode } from './observe/events.js';
import type { Explanation } from './observe/explanation.js';
import type * as Reaching from './outreach/outreach.js';
import { routeOf } from './outreach/route.js';
import { isTaught } from './reach.js';
import { toReplies } from './reply/from-code.js';
import { GREETING, checkClient, checkMessage, idOf, keyOf, type Request, type SessionKey } from './request.js';
import { createRuntime, type Runtime, type Settings } from './runtime.js';
import type { OpenSession } from './session/load-and-save.js';
import { hasAgenda } from './session/memory-agenda.js';
import { sweepOldTexts } from './session/old-texts.js';
import { hasPending } from './session/pending.js';
import { Queues } from './session/queue.js';
import { MASK } from './session/secrets.js';
import { drive, type Steps } from './steps.js';
import { unknownAction } from './turn/action.js';
import { responsesNamed } from './turn/choose.js';
import { explain, scoresOf } from './turn/dry-run.js';
import type { Exchange } from './turn/exchange.js';
import { dueTime } from './turn/timers.js';
import { runTurn } from './turn/turn.js';
import type { ClientArgs, GivenClient, Reply, Said, Turn, Vars, When } from './types.js';

export interface BotSettings extends Settings {
  readonly sessionKey: SessionKey;
  readonly logger: Logger | undefined;
  readonly logMessages: boolean;
}

const closed = (): Error => new ReparteeError('ERR_CLOSED', 'The bot has been closed.');

function repliesOf(said: unknown): Reply[] {
  try {
    return toReplies(said);
  } catch (cause) {
    throw new ReparteeError('ERR_ARGUMENT', `push() takes what say() does, and ${reasonOf(cause)}`, { cause });
  }
}

export class Bot<V extends object = Vars, C extends object = ClientArgs> extends EventEmitter<BotEvents<V, C>> {
  readonly #runtime: Runtime;
  readonly #sessionKey: SessionKey;
  readonly #reporter: Reporter;
  readonly #queues = new Queues();
  readonly #stopSweep: () => void;
  #outreach: Reaching.Outreach | undefined;
  #starting = 0;
  #checked = false;
  #drained = false;
  #closing: Promise<void> | undefined;

  /** @internal */
  constructor(model: Model, settings: BotSettings) {
    super();
    this.#sessionKey = settings.sessionKey;
    this.#reporter = new Reporter(this, settings.logger, settings.logMessages);
    this.#runtime = createRuntime(model, settings, {
      warn: (warning) => this.#reporter.warning(warning),
      isHeard: () => this.listenerCount('push') > 0,
      pushLate: (request, said) =>
        this.#unattended(request, () => this.outreach.push(request.key, repliesOf(said), request.client, true)),
    });
    // An earlier process may have left timers.
    if (hasAgenda(settings.store)) void this.outreach;
    this.#stopSweep = sweepOldTexts(this.#runtime, (key, steps) => this.#queues.run(key, steps));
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

  /** @internal Loaded when first needed. */
  get outreach(): Reaching.Outreach {
    if (this.#drained && !this.#outreach) throw closed();
    return (this.#outreach ??= new (require('./outreach/outreach.js') as typeof Reaching).Outreach({
      runtime: this.#runtime,
      reporter: this.#reporter,
      inLine: (key, steps) => (this.#drained ? Promise.reject(closed()) : this.#queues.run(key, steps)),
      turn: (request, held) => this.#turn(request, held),
      isStarting: () => this.#starting > 0,
    }));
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
    await this.#afterTurn(request, () => this.outreach.push(request.key, replies, request.client, fromBot));
  }

  /** Runs a response later, and pushes its replies. Gives the timer's id. */
  async schedule(responseName: string, when: When, clientArgs?: GivenClient<C>): Promise<string> {
    const request = this.#request('', clientArgs);
    const { key, client } = request;
    const [id, run] = [crypto.randomUUID(), String(responseName)];
    responsesNamed(this.#runtime.model, run);
    const at = dueTime(this.#runtime, when, client, this.#runtime.clock());
    await this.#afterTurn(request, () => this.outreach.schedule(key, { id, at, run, client }));
    return id;
  }

  /** Tells whether the user had that timer. */
  async unschedule(id: string, clientArgs?: GivenClient<C>): Promise<boolean> {
    const request = this.#request('', clientArgs);
    return (await this.#afterTurn(request, () => this.outreach.unschedule(request.key, id))) ?? true;
  }

  /** Gives a conversation back to the bot. Tells whether it was handed off. */
  async handBack(clientArgs?: GivenClient<C>): Promise<boolean> {
    const request = this.#request('', clientArgs);
    return (await this.#afterTurn(request, () => this.outreach.handBack(request.key))) ?? true;
  }

  /** Forgets a user's chain, variables, timers and waiting replies, once their earlier turns have run. */
  reset(clientArgs?: GivenClient<C>): Promise<void> {
    return this.#enqueue('', clientArgs, ({ key }) => this.#forget(key)).then(() => undefined);
  }

  /** @internal As `reset`, by the session's key. Tells whether anything was stored. */
  erase(key: string): Promise<boolean> {
    if (this.#closing) return Promise.reject(closed());
    return this.#queues.run(key, this.#forget(key));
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
    this.#starting++;
    try {
      await this.#prepare();
    } finally {
      this.#starting--;
    }
    return this;
  }

  async #prepare(): Promise<void> {
    const { model, classifiers } = this.#runtime;
    this.#check();
    this.#runtime.entities.warm();
    if (this.#runtime.hasForms) {
      // A form reads every language's cues, and stems the words that name a slot.
      allLanguages();
      createStemmer(model.language);
    }
    for (const list of model.lists) {
      if (list === model.root || list.responses.some(isTaught)) await classifiers.of(this.#runtime.reachOf(list));
    }
    await this.#runtime.taggers.ready();
  }

  /** Refuses new turns, finishes those under way, and closes the classifiers and the store. */
  close(): Promise<void> {
    this.#stopSweep();
    this.#closing ??= Promise.resolve().then(async () => {
      await this.#outreach?.close();
      await this.#queues.idle();
      this.#drained = true;
      await this.#outreach?.close();
      await this.#runtime.classifiers.close();
      await this.#runtime.sessions.close();
    });
    return this.#closing;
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
      return this.#queues.run(request.key, work(request));
    } catch (error) {
      return Promise.reject(toError(error));
    }
  }

  /** An action that awaited this for its own user would wait for itself. So then it is queued, and not waited for. */
  #afterTurn<Result>(request: Request, work: () => Promise<Result>): Promise<Result> | undefined {
    return this.#runtime.acting.has(request.key) ? void this.#unattended(request, work) : work();
  }

  async #unattended({ key, client }: Request, work: () => Promise<unknown>): Promise<void> {
    try {
      await work();
    } catch (error) {
      const known = error instanceof ReparteeError ? error : new ReparteeError('ERR_STORE', reasonOf(error));
      this.#reporter.error(known, { message: '', client, session: key });
    }
  }

  *#turn(request: Request, held?: OpenSession): Steps<Turn<V>> {
    const context = { message: request.text, client: request.client, session: request.key };
    try {
      const { turn, exchange, error } = yield* runTurn(this.#runtime, request, held);
      if (error) this.#failed(error, context);
      if (exchange) this.#saved(turn, exchange, context);
      // `V` is the author's word for what the variables hold. Nothing checks it at run time.
      return turn as Turn<V>;
    } catch (error) {
      if (error instanceof ReparteeError) this.#failed(error, context);
      throw error;
    }
  }

  #saved(turn: Turn, exchange: Exchange, context: TurnContext): void {
    const { dialogue, session, forStaff, secrets, pushes = [] } = exchange;
    const { message, client, session: key } = context;
    if (exchange.tookOver) this.#reporter.emit('handBack', { client, session: key });
    this.#reporter.turn(turn, { transitions: dialogue.transitions, forStaff }, context, secrets?.message(message));
    if (hasPending(session)) this.outreach.saved(key, session, pushes, client);
  }

  #failed(error: ReparteeError, context: TurnContext): void {
    // With the store down, nobody knows which question the message answers.
    this.#reporter.error(error, context, this.#runtime.secretSlots.size > 0 ? MASK : context.message);
  }

  *#forget(key: string): Steps<boolean> {
    const found = yield* this.#runtime.sessions.forget(key);
    this.#runtime.madeLists.keep(key, undefined);
    return found;
  }

  /** Checks what had to wait for actions and plugins. */
  #check(): void {
    if (this.#checked) return;
    const { model, actions, entities } = this.#runtime;
    entities.assertKnown();
    this.#checked = true;
    const missing = namedActions(model).filter(({ name }) => !actions.has(name));
    for (const doubt of model.warnings) this.#doubt('CONVERSATION', doubt);
    for (const { name, place } of missing)
      this.#doubt('MISSING_ACTION', { ...place, message: unknownAction(name, actions) });
  }

  #doubt(code: WarningCode, doubt: Problem): void {
    const { file, line, column } = doubt;
    this.#reporter.warning({ code, message: formatProblem(doubt), place: { file, line, column } });
  }
}
