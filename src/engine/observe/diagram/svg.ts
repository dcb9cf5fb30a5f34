import * as dagre from '@dagrejs/dagre';
import type { AnyStateMachine } from 'xstate';
import { escapeHtml } from '../../../text/html.js';
import { ANYWHERE, graphOf, linesOf, shorten } from './graph.js';

interface Point {
  readonly x: number;
  readonly y: number;
}
interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

/** The part of dagre used here. Its own declarations do not resolve under Node's module rules. */
interface Plan {
  setGraph(options: object): void;
  setNode(id: string, size: object): void;
  setEdge(from: string, to: string, label: object): void;
  graph(): Box;
  node(id: string): Box;
  edge(from: string, to: string): Point & { points: Point[] };
}
const { Graph: Layout, layout } = dagre as unknown as { Graph: new () => Plan; layout: (plan: Plan) => void };

const INK = '#1f2937';
const LINE = '#6b7280';
/** Keeps a label readable where its edge passes behind it. */
const HALO = 'stroke="#ffffff" stroke-width="4" paint-order="stroke"';
const LINE_HEIGHT = 14;

const round = (value: number): number => Math.round(value * 10) / 10;
const at = ({ x, y }: Point): string => `${round(x)} ${round(y)}`;

/** No font is at hand to measure with. East Asian characters are about twice as wide as others. */
const widthOf = (text: string, size: number): number =>
  [...text].reduce((sum, character) => sum + size * (character >= '\u2e80' ? 1.05 : 0.6), 0);

/** A bot's machine as a self-contained SVG. States carry `data-state`, so that a page can light the active one. */
export function drawSvg(machine: AnyStateMachine): string {
  const { nodes, edges } = graphOf(machine);
  const plan = new Layout();
  plan.setGraph({ rankdir: 'TB', nodesep: 28, ranksep: 26, marginx: 16, marginy: 16 });
  // Numbers as ids keep the authors' names out of dagre's plain objects.
  const ids = new Map(nodes.map(({ key }, index) => [key, `n${index}`]));
  const idOf = (key: string): string => ids.get(key) as string;
  for (const { key, label } of nodes) plan.setNode(idOf(key), { width: widthOf(shorten(label), 13) + 28, height: 32 });
  for (const edge of edges) {
    const lines = linesOf(edge);
    const width = Math.max(0, ...lines.map((line) => widthOf(line, 11)));
    plan.setEdge(idOf(edge.from), idOf(edge.to), {
      width,
      height: lines.length * LINE_HEIGHT,
      labelpos: 'c',
      weight: lines.length === 0 ? 8 : 1,
    });
  }
  layout(plan);

  const { width, height } = plan.graph();
  const size = `width="${Math.ceil(width)}" height="${Math.ceil(height)}" viewBox="0 0 ${Math.ceil(width)} ${Math.ceil(height)}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} role="img" aria-label="The bot's chains" font-family="system-ui, sans-serif" text-anchor="middle">`,
    `<defs><marker id="arrow" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto"><path d="M0 0L10 5L0 10z" fill="${LINE}"/></marker></defs>`,
    ...edges.map((edge) => drawEdge(plan.edge(idOf(edge.from), idOf(edge.to)), linesOf(edge))),
    ...nodes.map(({ key, label }) => drawState(plan.node(idOf(key)), key, label)),
    '</svg>\n',
  ].join('\n');
}

function drawState({ x, y, width, height }: Box, key: string, label: string): string {
  const isSlot = key.includes('.');
  const box = `x="${round(x - width / 2)}" y="${round(y - height / 2)}" width="${round(width)}" height="${height}"`;
  const look = `rx="${isSlot ? 16 : 7}" fill="${isSlot ? '#ffffff' : '#eef2ff'}" stroke="${LINE}"${key === ANYWHERE ? ' stroke-dasharray="4 3"' : ''}`;
  const text = `<text x="${round(x)}" y="${round(y + 4.5)}" font-size="13" fill="${INK}">${escapeHtml(shorten(label))}</text>`;
  return `<g class="state" data-state="${escapeHtml(key)}"><rect ${box} ${look}/>${text}</g>`;
}

function drawEdge({ x, y, points }: Point & { points: Point[] }, lines: readonly string[]): string {
  const [first, ...rest] = points as [Point, ...Point[]];
  // Each bend is rounded, from the middle of one segment to the middle of the next.
  const curves = rest.map((point, index) => {
    const next = rest[index + 1];
    return next ? `Q${at(point)} ${at({ x: (point.x + next.x) / 2, y: (point.y + next.y) / 2 })}` : `L${at(point)}`;
  });
  const path = `<path d="M${at(first)}${curves.join('')}" fill="none" stroke="${LINE}" marker-end="url(#arrow)"/>`;
  const texts = lines.map((line, index) => {
    const baseline = y + (index - (lines.length - 1) / 2) * LINE_HEIGHT + 4;
    return `<text x="${round(x)}" y="${round(baseline)}" font-size="11" fill="${INK}" ${HALO}>${escapeHtml(line)}</text>`;
  });
  return `<g class="edge">${path}${texts.join('')}</g>`;
}
