import type { FastifyInstance, FastifyRequest } from 'fastify';
import { escapeHtml } from '../../text/html.js';
import { contentOf } from '../playground/page.js';

const HEADERS = {
  'cache-control': 'no-store',
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
  'content-security-policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'",
};
const ASSETS = new Map([
  ['inbox.js', 'text/javascript; charset=utf-8'],
  ['inbox.css', 'text/css; charset=utf-8'],
  ['logo.svg', 'image/svg+xml'],
]);

/** The page holds no data, so it is also the body of the 401, where it asks for the token. */
export function registerInboxPage(
  app: FastifyInstance,
  name: string,
  trusts: (request: FastifyRequest) => boolean,
): void {
  const html = documentOf(escapeHtml(name));
  app.get('/inbox', (request, reply) => {
    if (!trusts(request)) reply.code(401).header('www-authenticate', 'Bearer');
    return reply.headers(HEADERS).type('text/html; charset=utf-8').send(html);
  });
  for (const [asset, type] of ASSETS) {
    app.get(`/inbox/assets/${asset}`, (_request, reply) => reply.headers(HEADERS).type(type).send(contentOf(asset)));
  }
}

const documentOf = (name: string): string => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1, interactive-widget=resizes-content">
<title>Inbox · ${name}</title>
<link rel="icon" href="inbox/assets/logo.svg">
<link rel="stylesheet" href="inbox/assets/inbox.css">
<script type="module" src="inbox/assets/inbox.js"></script>
</head>
<body>
<header>
  <img src="inbox/assets/logo.svg" alt="" width="28" height="28">
  <h1>Inbox <span>${name}</span></h1>
  <button id="sign-out" type="button" hidden>Sign out</button>
</header>
<main>
  <p id="problem" role="alert"></p>
  <form id="sign-in" hidden>
    <label for="token">Token</label>
    <input id="token" type="password" autocomplete="current-password" aria-describedby="token-hint" required>
    <p id="token-hint">The one that the server was started with. This tab keeps it until you close it.</p>
    <button class="primary">Sign in</button>
  </form>
  <div id="desk" hidden>
    <nav aria-label="Conversations">
      <p id="count" role="status"></p>
      <ul id="list"></ul>
    </nav>
    <p id="unchosen">Choose a conversation to read and answer it.</p>
    <section id="conversation" aria-labelledby="who" hidden>
      <div class="top">
        <button id="to-list" type="button">List</button>
        <h2 id="who" dir="auto"></h2>
        <button id="hand-back" type="button">Hand back</button>
      </div>
      <div id="lines" role="log" aria-label="Messages" tabindex="0"></div>
      <p id="over" role="status"></p>
      <form id="composer">
        <textarea id="answer" aria-label="Answer" placeholder="Write an answer" rows="2" dir="auto"></textarea>
        <button id="send" class="primary">Send</button>
      </form>
    </section>
  </div>
</main>
</body>
</html>
`;
