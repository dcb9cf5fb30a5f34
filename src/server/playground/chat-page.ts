import type { FastifyInstance } from 'fastify';
import type { Model } from '../../engine/model.js';
import { escapeHtml } from '../../text/html.js';
import { chatSettings } from './chat-settings.js';
import { LOGO, registerPage } from './page.js';

/** The chat page alone, at `/`. It calls the routes beside itself, as an anonymous visitor. */
export function registerChatPage(app: FastifyInstance, model: Model): void {
  const settings = chatSettings(model);
  const { name: title, lang, dir } = settings;
  const body = `<main id="chat" class="card alone" data-settings="${escapeHtml(JSON.stringify(settings))}">
<header class="bar">${LOGO}<h1>${escapeHtml(title)}</h1></header>
</main>`;
  registerPage(app, { title, lang, dir, body, script: 'chat.js' });
}
