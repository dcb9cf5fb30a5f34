export { Bot, type BotConfig } from './bot.js';
export type { ContextStore } from './contexts.js';
export { KeywordsClassifier } from './keywords.js';
export { BotTypes } from './types.js';
