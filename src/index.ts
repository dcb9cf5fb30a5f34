export { createBot, loadBot } from './conversation/load.js';
export type { BotDefinition, BotOptions, LimitOptions } from './conversation/options.js';
export type { Bot } from './engine/bot.js';
export type { Classification, ClassifierPlugin } from './engine/classifier.js';
export type { BotEvents, Transition, TurnContext, Warning } from './engine/events.js';
export type { Explanation, ExplanationStep } from './engine/explanation.js';
export type { Lease, Store } from './engine/store.js';
export type {
  Action,
  ActionContext,
  ActionResult,
  Captures,
  ChainDefinition,
  ClientArgs,
  Reply,
  ResponseDefinition,
  SayDefinition,
  SlotDefinition,
  Turn,
  Vars,
} from './engine/types.js';
export { ReparteeError, type ErrorCode, type Place, type Problem } from './errors.js';
export { memoryStore } from './stores/memory.js';
