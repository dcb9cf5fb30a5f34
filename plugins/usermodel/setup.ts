import { join, resolve } from 'node:path';
import { SetupError, type ClassifierHost } from 'repartee/plugin';
import { findFile, isMap } from './data-file.js';
import { chooseLocale } from './locales.js';
import { readLogistic, type Logistic } from './logistic.js';
import { readModel, type TopicModel } from './model.js';

type Options = Readonly<Record<string, unknown>>;

export interface Setup {
  readonly model: TopicModel;
  /** The variable that holds the profile. */
  readonly profile: string | undefined;
  /** Each variable, with the model that sets it. */
  readonly logistic: readonly (readonly [string, Logistic])[];
}

const KEYS = ['model', 'locale', 'profile', 'logistic'];

/** A bot gives each of its lists the same options object, so its files are read once. */
const setups = new WeakMap<Options, Setup>();

export function setupOf(options: Options, host: ClassifierHost): Setup {
  const setup = setups.get(options) ?? load(options, host);
  setups.set(options, setup);
  return setup;
}

function text(value: unknown, key: string, example: string): string {
  if (typeof value === 'string' && value !== '') return value;
  throw new SetupError(`usermodel needs a text for "${key}", such as ${example}.`);
}

function load(options: Options, host: ClassifierHost): Setup {
  const unknown = Object.keys(options).find((key) => !KEYS.includes(key));
  if (unknown) throw new SetupError(`usermodel has no option ${JSON.stringify(unknown)}. Use ${KEYS.join(', ')}.`);
  const { model, locale = host.language, profile, logistic = {} } = options;
  if (!isMap(logistic)) throw new SetupError('"logistic" must map variables to files, as in { keen: ./keen.json }.');
  const folder = resolve(host.folder, text(model, 'model', './locales'));
  const isLocale = ['prior', 'logPwGc'].some((name) => findFile(join(folder, name)));
  return {
    model: readModel(isLocale ? folder : join(folder, chooseLocale(folder, text(locale, 'locale', 'en_US')))),
    profile: profile === undefined ? undefined : text(profile, 'profile', 'interests'),
    logistic: Object.entries(logistic).map(([name, file]) => [
      name,
      readLogistic(resolve(host.folder, text(file, `logistic.${name}`, './keen.json'))),
    ]),
  };
}
