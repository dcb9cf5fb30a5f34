import { byId } from './dom.js';

const switches = [...byId('views').querySelectorAll('button')];

/** Chooses among the panels that do not fit side by side. */
export function showView(view = 'chat'): void {
  byId('panels').dataset.view = view;
  for (const one of switches) one.setAttribute('aria-pressed', String(one.dataset.view === view));
}

for (const one of switches) one.addEventListener('click', () => showView(one.dataset.view));
