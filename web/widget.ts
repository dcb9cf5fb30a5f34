import type { ChatSettings } from './protocol.js';
import { colourRules } from './widget/colours.js';
import { drawWidget } from './widget/frame.js';

/** The server wraps this script in a function of these two. */
declare const SETTINGS: ChatSettings;
declare const STYLES: string;

const TAG = 'repartee-chat';

// A module has no `currentScript`.
const script = document.currentScript ?? document.querySelector('script[src*="widget.js"]');

function mount(): void {
  if (!(script instanceof HTMLScriptElement) || document.querySelector(TAG)) return;
  const { dataset, src } = script;
  const root = document.body.appendChild(document.createElement(TAG)).attachShadow({ mode: 'open' });
  // Unlike a style element, a constructed sheet needs nothing of the page's style-src.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLES + colourRules(dataset.color ?? dataset.colour));
  root.adoptedStyleSheets = [sheet];
  const widget = root.appendChild(drawWidget(new URL('.', src), SETTINGS, dataset));
  // In the top layer, no transform or overflow of the page's body can move it or cut it off.
  widget.popover = 'manual';
  widget.showPopover?.();
}

if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', mount);
else mount();
