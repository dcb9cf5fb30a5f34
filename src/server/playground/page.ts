import { extname } from 'node:path';
import type { FastifyInstance } from 'fastify';
import { escapeHtml } from '../../text/html.js';

const TYPES = new Map([
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.svg', 'image/svg+xml'],
]);
const HEADERS = { 'x-content-type-options': 'nosniff', 'cache-control': 'no-cache' };
const POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' https: http:; connect-src 'self'; " +
  "base-uri 'none'; form-action 'none'; frame-ancestors 'self'";
const SHARED = ['logo.svg', 'chat.css'];

export interface Page {
  readonly title: string;
  readonly body: string;
  readonly script: string;
  readonly lang?: string;
  readonly dir?: string;
  /** Style sheets beyond the one that all pages share. */
  readonly assets?: readonly string[];
}

export const LOGO = '<img class="logo" src="assets/logo.svg" alt="">';

/** Serves a page at `/`, and its files under `/assets`. */
export function registerPage(app: FastifyInstance, page: Page): void {
  const assets = [...SHARED, page.script, ...(page.assets ?? [])];
  const html = documentOf(page, assets);
  app.get('/', (request, reply) => {
    // Under a prefix, relative URLs need the closing slash.
    const last = request.url.replace(/\?.*/s, '').split('/').pop();
    if (last) return reply.redirect(`./${last}/`);
    return reply.headers(HEADERS).header('content-security-policy', POLICY).type('text/html; charset=utf-8').send(html);
  });
  for (const [extension, type] of TYPES) {
    for (const name of assets.filter((asset) => extname(asset) === extension)) {
      app.get(`/assets/${name}`, (_request, reply) => reply.headers(HEADERS).type(type).send(contentOf(name)));
    }
  }
}

/** The build gathers the files of `web/` into a module, so that a bundled server has them too. */
export function contentOf(asset: string): string | undefined {
  return (require('./assets.json') as Record<string, string>)[asset];
}

function documentOf({ title, body, script, lang = 'en', dir = 'ltr' }: Page, assets: readonly string[]): string {
  const sheets = assets.filter((name) => name.endsWith('.css'));
  return `<!doctype html>
<html lang="${escapeHtml(lang)}" dir="${dir}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1, interactive-widget=resizes-content">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="assets/logo.svg">
${sheets.map((name) => `<link rel="stylesheet" href="assets/${name}">`).join('\n')}
<script type="module" src="assets/${script}"></script>
</head>
<body>${body}</body>
</html>
`;
}
