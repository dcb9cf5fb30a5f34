import { byId, fill } from './dom.js';
import type { PlaygroundState } from './protocol.js';

/** Labels are unreadable any smaller, so a larger drawing scrolls. */
const SMALLEST_SCALE = 0.75;

const frame = byId('machine');
let drawn = '';
let lit: Element | undefined;

export function showMachine({ diagram, active }: PlaygroundState): void {
  if (diagram !== drawn) draw(diagram);
  const states = [...frame.querySelectorAll<SVGElement>('.state')];
  const current = states.find((state) => state.dataset.state === active);
  fill(byId('active'), active);
  if (current === lit) return;
  lit?.classList.remove('active');
  lit = current;
  lit?.classList.add('active');
  reveal();
}

function draw(diagram: string): void {
  drawn = diagram;
  if (!diagram) return fill(frame);
  // The server has escaped the drawing's text, and the page's policy allows no inline script.
  const svg = new DOMParser().parseFromString(diagram, 'image/svg+xml').documentElement;
  fill(frame, svg);
  svg.style.minWidth = `${Number(svg.getAttribute('width')) * SMALLEST_SCALE}px`;
  svg.style.minHeight = `${Number(svg.getAttribute('height')) * SMALLEST_SCALE}px`;
}

function reveal(): void {
  lit?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

new ResizeObserver(reveal).observe(frame);
