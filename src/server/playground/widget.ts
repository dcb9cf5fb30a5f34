import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import type { FastifyInstance } from 'fastify';
import type { Model } from '../../engine/model.js';
import { chatSettings } from './chat-settings.js';
import { contentOf } from './page.js';

const HEADERS = {
  'content-type': 'text/javascript; charset=utf-8',
  'x-content-type-options': 'nosniff',
  'cache-control': 'public, max-age=600',
  vary: 'Accept-Encoding',
  // Any page may read it. That is how the widget tells a wrong `cors` from a server that is down.
  'access-control-allow-origin': '*',
  'cross-origin-resource-policy': 'cross-origin',
};
const NOTICE = '/*! Repartee, with marked (github.com/markedjs/marked). Both have the MIT licence. */\n';
const TAKES_GZIP = /\bgzip\b(?!\s*;\s*q=0(?:\.0*)?\s*(?:,|$))/i;

/** Serves the chat bubble as one script, with its styles and the words of the bot's language. */
export function registerWidget(app: FastifyInstance, model: Model): void {
  let script: ReturnType<typeof scriptOf> | undefined;
  app.get('/widget.js', ({ headers }, reply) => {
    const { plain, zipped, tag } = (script ??= scriptOf(model));
    reply.headers(HEADERS).header('etag', `W/${tag}`);
    if (headers['if-none-match']?.includes(tag)) return reply.code(304).send();
    if (!TAKES_GZIP.test(headers['accept-encoding'] ?? '')) return reply.send(plain);
    return reply.header('content-encoding', 'gzip').send(zipped);
  });
}

function scriptOf(model: Model): { plain: string; zipped: Buffer; tag: string } {
  const values = [chatSettings(model), contentOf('widget.css')].map((value) => JSON.stringify(value));
  const plain = `${NOTICE}((SETTINGS,STYLES)=>{${contentOf('widget.js')}})(${values.join()});\n`;
  const tag = `"${createHash('sha256').update(plain).digest('base64url').slice(0, 22)}"`;
  return { plain, zipped: gzipSync(plain, { level: 9 }), tag };
}
