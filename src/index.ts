export { createBot, loadBot } from './conversation/load.js';
export type { BotDefinition, BotOptions, LimitOptions } from './conversation/options.js';
export type { Bot } from './engine/bot.js';
export type { Classification, ClassifierPlugin } from './engine/host/contract.js';
export type { Progress } from './engine/host/classifier-host.js';
export type { BotEvents, PushContext, Transition, TurnContext, Warning, WarningCode } from './engine/observe/events.js';
export type { ClassifierVerdict, Explanation, ExplanationStep } from './engine/observe/explanation.js';
export type { SessionKey } from './engine/request.js';
export type { Agenda, Lease, Store } from './engine/session/store.js';
export type {
  Action,
  ActionContext,
  ActionResult,
  Answer,
  Button,
  Captures,
  ChainDefinition,
  ClientArgs,
  InitState,
  Reply,
  ResponseDefinition,
  SayDefinition,
  SlotDefinition,
  Turn,
  Vars,
  Via,
  When,
} from './engine/types.js';
export { ReparteeError, type ErrorCode, type Place, type Problem } from './errors.js';
export { memoryStore } from './stores/memory.js';
export { escapeMarkdown } from './text/escape-markdown.js';
