import { EventEmitter } from 'eventemitter3';
import type { AnyStateMachine } from 'xstate';
import { ReparteeError, formatProblem, toError, type Problem } from '../errors.js';
import { allLanguages } from '../languages/index.js';
import { createStemmer } from '../languages/stem.js';
import type { EntityPlugin } from '../values/entity.js';
import type { Classification, ClassifierPlugin } from './host/contract.js';
import type { ForeignClassifier } from './host/foreign.js';
import type { TaggerPlugin } from './host/tagger-contract.js';
import { isTaggerPlugin } from './host/tagger-host.js';
import { isEntityPlugin } from './host/type-host.js';
import { namedActions, type Model, type Response } from './model.js';
import { Reporter, type Logger } from './observe/emit-and-log.js';
import type { BotEvents, WarningCode } from './observe/events.js';
import type { Explanation } from './observe/explanation.js';
import { checkClient, checkMessage, idOf, keyOf, type Request, type SessionKey } from './request.js';
import { createRuntime, type Runtime, type Settings } from './runtime.js';
import { sweepOldTexts } from './session/old-texts.js';
import { Queues } from './session/queue.js';
import { MASK } from './session/secrets.js';
import { drive, type Steps } from './steps.js';
import { unknownAction } from './turn/action.js';
import { explain, scoresOf } from './turn/dry-run.js';
import { runTurn } from './turn/turn.js';
import type { ClientArgs, GivenClient, Turn, Vars } from './types.js';

export interface BotSettings extends Settings {
  readonly sessionKey: SessionKey;
  readonly logger: Logger | undefined;
  readonly logMessages: boolean;
}

const closed = (): Error => new ReparteeError('ERR_CLOSED', 'The bot has been closed.');

const isTaught = ({ examples, keywords }: Response): boolean => examples.length + keywords.length > 0;

export class Bot<V extends object = Vars, C extends object = ClientArgs> extends EventEmitter<BotEvents<V, C>> {
  readonly #runtime: Runtime;
  readonly #sessionKey: SessionKey;
  readonly #reporter: Reporter;
  readonly #queues = new Queues();
  readonly #stopSweep: () => void;
  #checked = false;
  #closing: Promise<void> | undefined;

  /** @internal */
  constructor(model: Model, settings: BotSettings) {
    super();
    this.#sessionKey = settings.sessionKey;
    this.#reporter = new Reporter(this, settings.logger, settings.logMessages);
    this.#runtime = createRuntime(model, settings, (warning) => this.#reporter.warning(warning));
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

  /** Forgets a user's chain and variables, once their earlier turns have run. */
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
    return this;
  }

  /** Refuses new turns, finishes those under way, and closes the classifiers and the store. */
  close(): Promise<void> {
    this.#stopSweep();
    this.#closing ??= this.#queues.idle().then(async () => {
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

  *#turn(request: Request): Steps<Turn<V>> {
    const context = { message: request.text, client: request.client, session: request.key };
    try {
      const { turn, exchange } = yield* runTurn(this.#runtime, request);
      if (exchange)
        this.#reporter.turn(turn, exchange.dialogue.transitions, context, exchange.secrets?.message(request.text));
      // `V` is the author's word for what the variables hold. Nothing checks it at run time.
      return turn as Turn<V>;
    } catch (error) {
      // With the store down, nobody knows which question the message answers.
      const logged = this.#runtime.secretSlots.size > 0 ? MASK : request.text;
      if (error instanceof ReparteeError) this.#reporter.error(error, context, logged);
      throw error;
    }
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
