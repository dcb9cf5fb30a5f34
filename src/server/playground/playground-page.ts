import { LOGO, type Page } from './page.js';

const body = `
<header class="bar">
  ${LOGO}
  <div class="names"><h1 id="name">Repartee</h1><p id="path"></p></div>
  <p id="status" role="status"></p>
  <button id="restart" class="plain" type="button">New conversation</button>
</header>
<div id="notices">
  <div id="errors" role="alert"></div>
  <details id="warnings" hidden><summary id="warning-count"></summary><div id="warning-list"></div></details>
</div>
<nav id="views" aria-label="Panels">
  <button type="button" data-view="chat" aria-pressed="true">Chat</button>
  <button type="button" data-view="why" aria-pressed="false">Why</button>
  <button type="button" data-view="machine" aria-pressed="false">Machine</button>
</nav>
<main id="panels" data-view="chat">
  <section class="card" id="chat-panel" aria-labelledby="chat-title">
    <h2 id="chat-title">Chat</h2>
    <p id="handed-off" class="row" role="status" hidden>Handed off. The bot is silent.
      <button id="hand-back" class="plain" type="button">Hand back</button></p>
  </section>
  <section class="card" id="why-panel" aria-labelledby="why-title">
    <h2 id="why-title">Why this answer</h2>
    <div id="why" tabindex="0" role="group" aria-labelledby="why-title"></div>
    <details id="backlog-box" open hidden><summary>Unanswered in the log</summary><div id="backlog"></div></details>
    <details id="client-box">
      <summary>Client</summary>
      <form id="client-form">
        <label for="client">The JSON that templates and actions see as <code>client</code></label>
        <textarea id="client" rows="4" spellcheck="false" autocapitalize="off" aria-describedby="client-note"></textarea>
        <button class="plain">Apply</button> <span id="client-note" role="status"></span>
      </form>
    </details>
  </section>
  <section class="card" id="machine-panel" aria-labelledby="machine-title">
    <h2 id="machine-title">Machine <span id="active" class="tag"></span></h2>
    <div id="machine" tabindex="0" role="group" aria-labelledby="machine-title"></div>
  </section>
</main>`;

export const playgroundPage: Page = {
  title: 'Repartee playground',
  body,
  script: 'playground.js',
  assets: ['playground.css'],
};
