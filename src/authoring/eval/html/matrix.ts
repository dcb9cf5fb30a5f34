import { NOT_FOUND } from '../../../engine/host/contract.js';
import type { Report } from '../report.js';
import { compare } from '../sample.js';
import { markup, type Markup } from './markup.js';

/** More labels than this cannot be read at the width of a page. */
const LABELLED = 26;
const SIDE = 28;
const NAME_LENGTH = 26;
const LETTER_WIDTH = 7.5;

interface Cell {
  readonly expected: string;
  readonly got: string;
  readonly count: number;
  /** How many messages its row has. */
  readonly total: number;
}

/** One matrix for a small bot. A large one gets its most confused intents, and the whole behind a fold. */
export function matrices(report: Report): Markup {
  const cells = cellsOf(report);
  const labels = ordered(new Set(cells.flatMap(({ expected, got }) => [expected, got])));
  if (labels.length <= LABELLED) return matrix(labels, cells, SIDE);
  const worst = new Set([NOT_FOUND]);
  const isPair = ({ expected, got }: Cell | Report['confusions'][number]) => ![expected, got].includes(NOT_FOUND);
  const pairs = report.confusions.filter(isPair).flatMap(({ expected, got }) => [expected, got]);
  for (const label of [...pairs, ...report.intents.map(({ intent }) => intent)]) {
    if (worst.size < LABELLED) worst.add(label);
  }
  // Left in order of confusion, so that the two of a pair are neighbours.
  const shown = [...worst].slice(1).concat(NOT_FOUND);
  return markup`<p>These are the ${LABELLED - 1} most confused intents.</p>${matrix(shown, cells, SIDE)}
<details><summary>The whole matrix, ${labels.length} by ${labels.length}</summary>${matrix(labels, cells, 16)}</details>`;
}

function ordered(labels: Iterable<string>): string[] {
  return [...labels].sort((a, b) => Number(a === NOT_FOUND) - Number(b === NOT_FOUND) || compare(a, b));
}

function cellsOf({ intents, confusions, counts, offTopicRecall }: Report): Cell[] {
  const rows = [...intents, { intent: NOT_FOUND, messages: counts.offTopic, recall: offTopicRecall ?? 0 }];
  const totals = new Map(rows.map(({ intent, messages }) => [intent, messages]));
  return [
    ...rows.map(({ intent, messages, recall }) => ({
      expected: intent,
      got: intent,
      count: Math.round(messages * recall),
    })),
    ...confusions.map(({ expected, got, messages }) => ({ expected, got, count: messages.length })),
  ]
    .filter(({ count }) => count > 0)
    .map((cell) => ({ ...cell, total: totals.get(cell.expected) ?? cell.count }));
}

/** A table, so that the names stay in view while it scrolls. A run of empty cells is one element. */
function matrix(labels: readonly string[], cells: readonly Cell[], side: number): Markup {
  const columns = new Map(labels.map((label, index) => [label, index]));
  const name = (label: string): string =>
    [...label].length > NAME_LENGTH ? `${[...label].slice(0, NAME_LENGTH - 1).join('')}…` : label;
  const margin = Math.ceil(Math.max(...labels.map((label) => name(label).length)) * LETTER_WIDTH) + 16;
  const rows = labels.map((label) => {
    const own = cells.filter(({ expected, got }) => expected === label && columns.has(got));
    const byColumn = new Map(own.map((cell) => [columns.get(cell.got) as number, cell]));
    const gap = (span: number): Markup | string => (span > 0 ? markup`<td colspan="${span}"></td>` : '');
    const filled = [...byColumn].sort(([a], [b]) => a - b);
    const drawn = filled.map(([column, cell], i) => [gap(column - (filled[i - 1]?.[0] ?? -1) - 1), square(cell)]);
    const rest = gap(labels.length - 1 - (filled.at(-1)?.[0] ?? -1));
    return markup`<tr><th scope="row" title="${label}">${name(label)}</th>${drawn}${rest}</tr>\n`;
  });
  const heads = labels.map((label) => markup`<th scope="col" title="${label}"><span>${name(label)}</span></th>`);
  return markup`<div class="scroll"><table class="matrix" style="--side:${side}px;width:${margin + side * labels.length}px">
<thead><tr><th style="width:${margin}px"></th>${heads}</tr></thead><tbody>${rows}</tbody></table></div>`;
}

function square({ expected, got, count, total }: Cell): Markup {
  const strength = (0.15 + 0.5 * Math.sqrt(count / total)).toFixed(2);
  const colour = expected === got ? '37 130 220' : '235 90 40';
  return markup`<td style="background:rgb(${colour}/${strength})" title="${expected} → ${got}: ${count} of ${total}">${count}</td>`;
}
