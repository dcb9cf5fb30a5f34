import { ReparteeError } from '../../errors.js';
import { defaultLimits, type Limits } from '../limits.js';

/** The label of the intent whose examples teach a classifier what to reject. */
export const NOT_FOUND = 'commandNotFound';

export const DEFAULT_THRESHOLD = 0.5;

/** One response, as a classifier sees it. */
export interface Intent {
  readonly label: string;
  /** The response's `title`, unless it is a template. */
  readonly title?: string;
  readonly examples: readonly string[];
  /** Those of the examples that have any. */
  readonly attributes?: readonly Readonly<Record<string, unknown>>[];
  /** The outer list is AND, each inner list is OR. */
  readonly keywords: readonly (readonly string[])[];
}

export interface Classification {
  label: string;
  /** From 0 to 1. */
  value: number;
}

export interface ClassifyContext {
  readonly client: Readonly<Record<string, unknown>>;
  readonly vars: Readonly<Record<string, unknown>>;
  /** The chain whose list is being read, or `null` for the default list. */
  readonly chain: string | null;
  /** Values below this will not be used, so they may be left out. */
  readonly least?: number;
}

/** Variables to set. `null` removes one. */
type Observed = Readonly<Record<string, unknown>> | undefined;

export interface Classifier {
  classify(text: string, context: ClassifyContext): readonly Classification[] | Promise<readonly Classification[]>;
  /** Sees every message before it is answered, and gives variables to set. Its plugin must say `observes: true`. */
  observe?(text: string, context: ClassifyContext): Observed | Promise<Observed>;
  close?(): void | Promise<void>;
}

/** What the bot offers a plugin. */
export interface ClassifierHost {
  /** The bot's language tag, such as `en` or `pt-BR`. */
  readonly language: string;
  /** The folder of the file that names the plugin, for paths in its options. */
  readonly folder: string;
  /** The least value that wins. */
  readonly threshold: number;
  /** Raises the bot's `warning` event. */
  warn(message: string): void;
  /**
   * Gives what `train` gave at an earlier start, while `version`, the options, the language and the intents are the
   * same; otherwise calls it. Its result may hold plain objects, Maps and typed arrays. Call it once in a `create`.
   */
  saved<Model>(version: string, train: () => Model): Model;
  /**
   * A path in the bot's cache folder, the same for every list, that the plugin may add an ending to and write. It is
   * missing where nothing is saved: with no cache, and for a list made at run time.
   */
  readonly cachePath?: string | undefined;
  /** The bot's limits on a plugin, in milliseconds. */
  readonly limits: Pick<Limits, 'classifierTime' | 'setupTime'>;
  /** Reports how far training has come, from 0 to 1, and starts `setupTime` again. `task` is for a progress bar. */
  progress(fraction: number, task?: string): void;
}

export interface ClassifierPlugin<Options = Readonly<Record<string, unknown>>> {
  readonly name: string;
  /** The least value that wins, unless the conversation sets another. Default 0.5. */
  readonly threshold?: number;
  /** Whether its classifiers may have `observe`. Other plugins need no training before a regex answers. */
  readonly observes?: boolean;
  /** The names of the variables that `observe` sets, for `repartee check`. */
  sets?(options: Options): readonly string[];
  /** Called once for each response list, with the responses that can be reached from it. */
  create(intents: readonly Intent[], options: Options, host: ClassifierHost): Classifier | Promise<Classifier>;
}

/** Thrown by `create` to refuse its options or its data, which stops the bot from loading. */
export class SetupError extends ReparteeError {
  constructor(message: string) {
    super('ERR_CONVERSATION', message);
  }
}

/** A host for a plugin that is made outside a bot: it saves nothing and reports nothing. */
export function bareHost(language: string, folder = '.'): ClassifierHost {
  const ignore = (): void => undefined;
  return {
    language,
    folder,
    threshold: DEFAULT_THRESHOLD,
    limits: defaultLimits,
    warn: ignore,
    progress: ignore,
    saved: (_, train) => train(),
  };
}
