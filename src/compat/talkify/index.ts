export type { TalkifyClassifier } from './calls.js';
export { Bot, type BotConfig } from './bot.js';
export type { Context, ContextStore } from './contexts.js';
export { KeywordsClassifier } from './keywords.js';
export { BotTypes, type Message, type Request, type Response, type Skill } from './types.js';
