import { mountChat } from './chat/panel.js';
import { byId } from './dom.js';
import type { ChatSettings } from './protocol.js';

const main = byId('chat');
const settings = JSON.parse(main.dataset.settings ?? '') as ChatSettings;
// With cookies, as an app that mounts the bot may guard these routes with its own.
const { conversation, input } = mountChat(
  main,
  { base: new URL('.', location.href), credentials: 'same-origin' },
  settings,
);
conversation.greet();
input.focus();
