import { byId, element, fill } from './dom.js';
import type { Notice, PlaygroundState } from './protocol.js';

let shown = '';

const drawNotice = ({ message, code }: Notice): HTMLElement =>
  element('div', 'notice', element('p', '', message), !!code && element('pre', '', code));

export function showStatus(kind: 'good' | 'busy' | 'bad', text: string): void {
  const status = byId('status');
  status.className = kind;
  if (status.textContent !== text) status.textContent = text;
}

export function showNotices({ errors, warnings, loads, training }: PlaygroundState): void {
  if (training) showStatus('busy', 'Training…');
  else if (errors.length > 0) showStatus('bad', 'Not loaded');
  else showStatus('good', loads > 1 ? `Reloaded (${loads - 1})` : 'Watching');

  // An alert that is drawn again is read out again.
  const content = JSON.stringify([errors, warnings]);
  if (content === shown) return;
  shown = content;
  const heading =
    loads > 0
      ? 'This edit did not load. The last good bot is still answering.'
      : 'The bot did not load. Fix this and save.';
  fill(byId('errors'), errors.length > 0 && element('strong', '', heading), ...errors.map(drawNotice));
  byId('warnings').hidden = warnings.length === 0;
  fill(byId('warning-count'), warnings.length === 1 ? '1 warning' : `${warnings.length} warnings`);
  fill(byId('warning-list'), ...warnings.map(drawNotice));
}
