import type { Tuning } from '../report.js';
import { percent } from '../wording.js';
import { markup, type Markup } from './markup.js';

const TICKS = [0, 0.2, 0.4, 0.6, 0.8, 1];
const SERIES = [
  ['accuracy', 'Right'],
  ['wrong', 'Wrong'],
  ['offTopicRecall', 'Off-topic recall'],
] as const;

const x = (threshold: number): number => Math.round(46 + threshold * 480);
const y = (share: number): number => Math.round(330 - share * 290);

/** The rates against the threshold. */
export function curve({ rows, current, recommendation }: Tuning): Markup {
  const series = SERIES.filter(([key]) => rows.some((row) => row[key] !== null));
  const grid = TICKS.map(
    (tick) => markup`<path class="grid" d="M${x(0)} ${y(tick)}H${x(1)}"/>
<text x="${x(0) - 8}" y="${y(tick) + 4}" text-anchor="end">${Math.round(tick * 100)}%</text>
<text x="${x(tick)}" y="${y(0) + 20}" text-anchor="middle">${tick}</text>`,
  );
  const lines = series.map(([key, name]) => {
    const points = rows.map((row) => ({ at: row.threshold, share: row[key] ?? 0 }));
    const dots = points.map(
      ({ at, share }) =>
        markup`<circle cx="${x(at)}" cy="${y(share)}" r="3"><title>${name} at ${at}: ${percent(share)}</title></circle>`,
    );
    const path = points.map(({ at, share }) => `${x(at)},${y(share)} `);
    return markup`<g class="${key}"><polyline points="${path}"/>${dots}</g>`;
  });
  const mark = (at: number, name: string, top: number): Markup =>
    markup`<path class="mark" d="M${x(at)} ${top + 4}V${y(0)}"/><text x="${x(at)}" y="${top}" text-anchor="middle">${name}</text>`;
  const proposed = recommendation && recommendation.threshold !== current ? recommendation.threshold : undefined;
  return markup`<svg viewBox="0 0 550 375" role="img" aria-label="Rates by threshold">${grid}
${mark(current, 'now', 30)}${proposed === undefined ? '' : mark(proposed, 'recommended', 13)}${lines}
<text x="${x(0.5)}" y="370" text-anchor="middle">threshold</text></svg>
<p class="legend">${series.map(([key, name]) => markup`<span class="${key}">● ${name}</span>`)}</p>`;
}
