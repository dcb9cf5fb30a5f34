import { statSync } from 'node:fs';
import { dirname, join, parse, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Bot } from '../engine/bot.js';
import type { ClientArgs, Vars } from '../engine/types.js';
import { isRecord } from '../record.js';
import { ReparteeError, type Problem } from '../errors.js';
import { compile, type Conversation } from './compile.js';
import { codeSource } from './cursor.js';
import { gatherSources, gatherSourcesFrom } from './files/gather.js';
import { checkOptions, optionNames, settingsOf, type BotDefinition, type BotOptions } from './options.js';

/** Keeps a type argument from being inferred, as `NoInfer` does from TypeScript 5.4 on. */
type Stated<Type> = [Type][Type extends unknown ? 0 : never];

export function readConversation(path: string): Conversation {
  const problems: Problem[] = [];
  return compile(gatherSources(path, problems), problems, parse(resolve(path)).name);
}

/** Where a bot keeps what it writes. */
export function workFolder(path: string): string {
  return resolve(statSync(path).isDirectory() ? path : dirname(path), '.repartee');
}

export function assemble(conversation: Conversation, options: BotOptions): Bot {
  checkOptions(options);
  const bot = new Bot(conversation.model, settingsOf(options, conversation));
  if (options.onWarning) bot.on('warning', options.onWarning);
  for (const plugin of [options.plugins ?? []].flat()) bot.use(plugin);
  return bot;
}

/** Loads a conversation file, or a folder of them, and trains its classifiers. */
export function loadBot<V extends object = Vars, C extends object = ClientArgs>(
  path: string | URL,
  options?: BotOptions<Stated<V>, Stated<C>>,
): Promise<Bot<Stated<V>, Stated<C>>>;
// The plain signature comes last because `ReturnType` and `Parameters` read that one.
export function loadBot(path: string | URL, options?: BotOptions): Promise<Bot>;
export async function loadBot(path: string | URL, options: BotOptions = {}): Promise<Bot> {
  if (typeof path !== 'string' && !(path instanceof URL)) {
    throw new ReparteeError(
      'ERR_ARGUMENT',
      'loadBot takes the path of a file or folder. For an object, use createBot.',
    );
  }
  const file = path instanceof URL ? fileURLToPath(path) : path;
  const conversation = readConversation(file);
  checkOptions(options);
  return assemble(conversation, { ...options, cache: options.cache ?? join(workFolder(file), 'cache') }).ready();
}

/** Makes a bot from a definition in code. Options may stand in the definition, or after it. */
export function createBot<V extends object = Vars, C extends object = ClientArgs>(
  definition: BotDefinition<Stated<V>, Stated<C>> & BotOptions<Stated<V>, Stated<C>>,
  options?: BotOptions<Stated<V>, Stated<C>>,
): Bot<Stated<V>, Stated<C>>;
export function createBot(definition: BotDefinition & BotOptions, options?: BotOptions): Bot;
export function createBot(definition: BotDefinition & BotOptions, options: BotOptions = {}): Bot {
  if (!isRecord(definition)) {
    throw new ReparteeError(
      'ERR_ARGUMENT',
      'createBot takes an object such as { responses }. For a file, use loadBot.',
    );
  }
  const entries = Object.entries(definition);
  const isOption = ([key]: [string, unknown]): boolean => key !== 'limits' && optionNames.includes(key);
  const source = codeSource(Object.fromEntries(entries.filter((entry) => !isOption(entry))));
  const problems: Problem[] = [];
  const conversation = compile(gatherSourcesFrom(source, '.', problems), problems, 'bot');
  return assemble(conversation, { ...Object.fromEntries(entries.filter(isOption)), ...options });
}
