import type Pino from 'pino';
import { asPlugin } from '../built-ins.js';
import type { BotSettings } from '../engine/bot.js';
import type { Progress } from '../engine/host/classifier-host.js';
import type { ClassifierPlugin } from '../engine/host/contract.js';
import type { ForeignClassifier } from '../engine/host/foreign.js';
import type { TaggerPlugin } from '../engine/host/tagger-contract.js';
import { defaultLimits, type Limits } from '../engine/limits.js';
import type { Logger } from '../engine/observe/emit-and-log.js';
import type { Warning } from '../engine/observe/events.js';
import type { SessionKey } from '../engine/request.js';
import { ExpiringMap } from '../engine/session/expiring-map.js';
import type { Store } from '../engine/session/store.js';
import type {
  Action,
  ChainDefinition,
  ClientArgs,
  Duration,
  EffectsDefinition,
  SayDefinition,
  InitState,
  OneOrMany,
  ResponseDefinition,
  Vars,
} from '../engine/types.js';
import { ReparteeError, formatProblem, type Problem } from '../errors.js';
import { isRecord } from '../record.js';
import type { EntityPlugin } from '../values/entity.js';
import type { Conversation } from './compile.js';
import { Cursor, codeSource } from './cursor.js';
import type * as Cache from './model-cache.js';
import { parseMap, unknownKey } from './parse.js';
import { limitsSchema } from './schema.js';

export type LogLevel = 'trace' | 'debug' | 'info' | 'warn' | 'error' | 'fatal' | 'silent';

export interface LimitOptions {
  readonly messageLength?: number;
  readonly sessionSize?: number;
  readonly sessionLife?: Duration;
  readonly handlerTime?: Duration;
  readonly classifierTime?: Duration;
  readonly setupTime?: Duration;
  readonly digressions?: number;
  readonly timers?: number;
  readonly waitingReplies?: number;
}

export interface BotOptions<V extends object = Vars, C extends object = ClientArgs> {
  readonly actions?: Readonly<Record<string, Action<V, C>>>;
  readonly plugins?: OneOrMany<ClassifierPlugin<never> | ForeignClassifier | EntityPlugin | TaggerPlugin<never>>;
  /** Default: a memory store. The bot closes its store when it is closed. */
  readonly store?: Store;
  /** A pino logger, or a level at which to log to standard error. Default: silent. */
  readonly logger?: Logger | LogLevel;
  /** Whether the log may hold what users wrote. Default: false. */
  readonly logMessages?: boolean;
  readonly initState?: InitState<V, C>;
  readonly sessionKey?: SessionKey<C>;
  /** These win over the conversation's own `limits`. */
  readonly limits?: LimitOptions;
  /** The time, in milliseconds since 1970. Default: `Date.now`. */
  readonly clock?: () => number | Date;
  /** Picks among `oneOf`, as `Math.random` would. By default the choice follows from the session. */
  readonly random?: () => number;
  /** The folder for trained models, or `false`. Default: `.repartee/cache` beside a loaded bot; none for one in code. */
  readonly cache?: string | false;
  /** Hears how far training has come. */
  readonly onProgress?: (progress: Progress) => void;
  /** Hears warnings from the start, including those raised while the bot loads. */
  readonly onWarning?: (warning: Warning) => void;
}

type Synonyms = Readonly<Record<string, OneOrMany<string> | null>>;

/** A conversation file's keys, in code. Paths are relative to the working directory. */
export interface BotDefinition<V extends object = Vars, C extends object = ClientArgs> {
  readonly name?: string;
  readonly language?: string;
  /** For a client that gives none: an IANA name, or an offset. Default: UTC. */
  readonly timezone?: string;
  readonly timeout?: Duration;
  readonly clarify?:
    | boolean
    | string
    | { readonly say?: string; readonly sayOne?: string; readonly margin?: number; readonly floor?: number };
  readonly limits?: LimitOptions;
  /** The response to run when a chat opens. */
  readonly greeting?: string;
  /** Answers when an action or a template fails. */
  readonly onError?: Pick<EffectsDefinition<V, C>, 'set' | 'action' | 'say' | 'steps'> | SayDefinition;
  readonly include?: OneOrMany<string>;
  readonly classifiers?: OneOrMany<
    string | { readonly use: string; readonly threshold?: number; readonly [option: string]: unknown }
  >;
  /** Learns the values that examples mark. Default: `crf`. */
  readonly tagger?: false | string | { readonly use: string; readonly [option: string]: unknown };
  readonly examples?: OneOrMany<string>;
  readonly sentences?: boolean;
  /** Values with their synonyms, a list of values, a file, or a regex. */
  readonly entities?: Readonly<Record<string, OneOrMany<string | Synonyms> | RegExp>>;
  readonly rules?: Readonly<Record<string, OneOrMany<string>>>;
  readonly responses?: OneOrMany<ResponseDefinition<V, C>>;
  /** Craneo's name for `responses`. */
  readonly responseList?: readonly ResponseDefinition<V, C>[];
  readonly chains?: Readonly<Record<string, ChainDefinition<V, C> | readonly ResponseDefinition<V, C>[]>>;
}

const LEVELS: unknown[] = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'];
const isFunction = (value: unknown): boolean => typeof value === 'function';
const hasMethods = (value: unknown, ...names: string[]): boolean =>
  isRecord(value) && names.every((name) => isFunction(value[name]));

const CHECKS: Record<keyof BotOptions, readonly [wanted: string, accepts: (value: unknown) => boolean]> = {
  actions: ['an object of functions', isRecord],
  plugins: ['a list of plugins', (value) => typeof value === 'object'],
  store: ['a store, with get, set and delete', (value) => hasMethods(value, 'get', 'set', 'delete')],
  logger: ['a pino logger or a level', (value) => LEVELS.includes(value) || hasMethods(value, 'info', 'warn', 'error')],
  logMessages: ['true or false', (value) => typeof value === 'boolean'],
  sessionKey: ["a field's name or a function", (value) => typeof value === 'string' || isFunction(value)],
  limits: ['an object', isRecord],
  initState: ['a function', isFunction],
  clock: ['a function', isFunction],
  random: ['a function', isFunction],
  cache: ['a folder or false', (value) => typeof value === 'string' || value === false],
  onProgress: ['a function', isFunction],
  onWarning: ['a function', isFunction],
};

export const optionNames = Object.keys(CHECKS);

export function checkOptions(options: BotOptions): void {
  if (!isRecord(options)) throw new ReparteeError('ERR_ARGUMENT', 'The options must be an object.');
  for (const [name, value] of Object.entries(options)) {
    if (!optionNames.includes(name))
      throw new ReparteeError('ERR_ARGUMENT', `options: ${unknownKey(name, optionNames)}`);
    const [wanted, accepts] = CHECKS[name as keyof BotOptions];
    if (value !== undefined && !accepts(value)) {
      throw new ReparteeError('ERR_ARGUMENT', `The option "${name}" must be ${wanted}.`);
    }
  }
}

export function createLogger(logger: BotOptions['logger']): Logger | undefined {
  if (typeof logger !== 'string') return logger;
  if (logger === 'silent') return undefined;
  const pino = require('pino') as typeof Pino;
  return pino({ name: 'repartee', level: logger }, process.stderr);
}

function limitsOf(given: LimitOptions | undefined, written: Partial<Limits>): Limits {
  const problems: Problem[] = [];
  const parsed = given && parseMap(limitsSchema, new Cursor(codeSource(given, 'limits'), problems));
  if (problems.length > 0) throw new ReparteeError('ERR_ARGUMENT', problems.map(formatProblem).join('\n'));
  const set = [...Object.entries(written), ...Object.entries(parsed ?? {})].filter(([, value]) => value !== undefined);
  return { ...defaultLimits, ...Object.fromEntries(set) };
}

/** Loads the cache's code only for a bot large enough to use it. */
function lazyCache(folder: BotOptions['cache'], bot: string): Pick<BotSettings, 'cache' | 'cachePath'> {
  if (!folder) return { cache: undefined, cachePath: undefined };
  const code = () => require('./model-cache.js') as typeof Cache;
  return {
    cache: (...args) => code().modelCache(folder, bot)(...args),
    cachePath: (slot) => code().cachePath(folder, bot, slot),
  };
}

export function settingsOf(options: BotOptions, { model, limits }: Conversation): BotSettings {
  const given = options.clock;
  const clock = given ? (): number => Number(given()) : (): number => Date.now();
  return {
    actions: new Map(Object.entries(options.actions ?? {}).filter(([, action]) => isFunction(action))),
    store: options.store ?? new ExpiringMap<string>(clock),
    limits: limitsOf(options.limits, limits),
    clock,
    random: options.random,
    initState: options.initState,
    ...lazyCache(options.cache, model.name),
    onProgress: options.onProgress,
    adapt: asPlugin,
    sessionKey: options.sessionKey ?? 'userId',
    logger: createLogger(options.logger),
    logMessages: options.logMessages ?? false,
  };
}
