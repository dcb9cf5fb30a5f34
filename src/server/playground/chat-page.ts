import type { FastifyInstance } from 'fastify';
import { escapeHtml } from '../../text/html.js';
import { CHAT, LOGO, registerPage } from './page.js';

/** The chat page alone, at `/`. It posts to `messages`, beside itself, as an anonymous visitor. */
export function registerChatPage(app: FastifyInstance, { title }: { title: string }): void {
  const body = `<main class="card alone"><header class="bar">${LOGO}<h1>${escapeHtml(title)}</h1></header>${CHAT}</main>`;
  registerPage(app, { title, body, script: 'chat.js' });
}
