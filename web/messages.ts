import { page as words } from '../src/languages/en/page.js';
import { bubble, drawReply, type Send } from './chat/bubbles.js';
import type { Reply } from './protocol.js';

// The playground's bubbles. Its own words are English, whatever the bot's language.

export const drawMessage = (text: string): HTMLElement => bubble('user', words.user, text);

export const drawFailure = (text: string): HTMLElement => bubble('failure', 'Error:', text);

export const drawReplies = (replies: readonly Reply[], send?: Send): HTMLElement[] =>
  replies.flatMap((reply) => drawReply(reply, 'bot', words.bot, send));
