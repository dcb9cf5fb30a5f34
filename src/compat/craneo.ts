import { createBot } from '../conversation/load.js';
import { createLogger, type BotOptions } from '../conversation/options.js';
import { NOT_FOUND } from '../engine/host/contract.js';
import { DEFAULT_SESSION } from '../engine/request.js';
import { isPending } from '../engine/steps.js';
import type { Action, ActionResult, ResponseDefinition } from '../engine/types.js';
import { ReparteeError } from '../errors.js';
import { memoryStore } from '../stores/memory.js';

interface Context {
  bot: { message: string; responseList: List };
  /** Whatever `listen` was given, or `false`. */
  client: unknown;
}

interface Response {
  name?: string;
  commands?: readonly (RegExp | string)[];
  response?: { handle(context: Context): unknown }['handle'] | string;
  responseList?: List;
}

type List = readonly Response[];

interface CraneoBot {
  /** Never rejects: a failure is logged, and the default list takes over. */
  listen(message: string, client?: unknown): Promise<void>;
}

/** Craneo's chains do not time out. */
const FOR_EVER = Number.MAX_SAFE_INTEGER;

function translate(list: List, seen = new Map<List, ResponseDefinition[]>()): ResponseDefinition[] {
  const known = seen.get(list);
  if (known) return known;
  const translated: ResponseDefinition[] = [];
  seen.set(list, translated);
  for (const item of list) {
    const commands = [item.commands ?? []].flat().map((command) => new RegExp(command));
    const responseList = item.responseList && translate(item.responseList, seen);
    const entry = { name: item.name || undefined, commands, responseList };
    if (item.response === 'read' && responseList) translated.push(entry);
    else translated.push({ ...entry, response: handlerOf(item, list), next: 'end' });
  }
  return translated;
}

function handlerOf(item: Response, responseList: List): Action {
  const follow = (result: unknown): ActionResult => {
    if (Array.isArray(result)) return translate(result as List);
    return result === 'read' && item.responseList ? 'read' : undefined;
  };
  return ({ bot: { message }, client }) => {
    if (typeof item.response !== 'function') return undefined;
    const result = item.response({ bot: { message, responseList }, client: client.given });
    return isPending(result) ? result.then(follow) : follow(result);
  };
}

function Craneo(config: { responseList: List; logger?: BotOptions['logger'] }): CraneoBot {
  if (!Array.isArray(config?.responseList)) {
    throw new ReparteeError('ERR_ARGUMENT', 'Craneo takes { responseList }, a list of responses.');
  }
  const store = memoryStore();
  // The last resort keeps a chain from sticking when no list has a `commandNotFound`.
  const responseList = [...translate(config.responseList), { name: NOT_FOUND, next: 'end' }];
  const bot = createBot({ responseList, classifiers: [], timeout: FOR_EVER, store });
  bot.on('error', () => void store.delete(DEFAULT_SESSION));
  const log = (err: unknown): void => createLogger(config.logger ?? 'error')?.error({ err }, 'turn failed');
  return {
    listen: (message, client) => bot.listen(String(message), { given: client ?? false }).then(() => undefined, log),
  };
}

export = Craneo;
