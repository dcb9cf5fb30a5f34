import type { Confusion, Report, Tuning } from '../report.js';
import { whatWouldHelp } from '../advice.js';
import { advice, describeMethod, headlines, intentTable, slotTable, thresholdTable, type Table } from '../wording.js';
import { curve } from './curve.js';
import { markup, type Markup } from './markup.js';
import { matrices } from './matrix.js';
import { style } from './style.js';

const CONFUSIONS_OPEN = 5;

/** The report as one page that loads nothing and runs nothing. */
export function toHtml(report: Report): string {
  const help = whatWouldHelp(report);
  const figures = headlines(report).map(
    ([name, value, meaning]) => markup`<div class="figure">${name}<b>${value}</b><small>${meaning}</small></div>`,
  );
  const confusions = report.confusions.length > 0 ? report.confusions.map(confusion) : markup`<p>No mistakes.</p>`;
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${report.name}: evaluation</title><style>${style}</style></head>
<body><h1>${report.name}</h1><p>${describeMethod(report).join(' ')}</p>
<div class="figures">${figures}</div>
${help.length > 0 ? markup`<section><h2>What would help</h2>${list(help)}</section>` : ''}
${report.notes.length > 0 ? markup`<section><h2>Notes</h2>${list(report.notes)}</section>` : ''}
${report.thresholds ? tuning(report.thresholds) : ''}
<section><h2>Confusion matrix</h2>
<p>A row is the response expected, and a column the response given at the thresholds in force.</p>
${matrices(report)}</section>
<section class="pair"><div><h2>Most confused</h2><p>Expected → got</p><div class="scroll">${confusions}</div></div>
<div><h2>Intents, worst first</h2>${table(intentTable(report.intents))}</div></section>
${report.slots.length > 0 ? markup`<section><h2>Slots, worst first</h2>${table(slotTable(report.slots))}</section>` : ''}
</body></html>
`.source;
}

function tuning(thresholds: Tuning): Markup {
  const { classifier, recommendation } = thresholds;
  return markup`<section><h2>Thresholds for ${classifier}</h2><p>${advice(thresholds)}</p>
<div class="pair"><div>${curve(thresholds)}${recommendation ? markup`<pre>${recommendation.yaml}</pre>` : ''}</div>
${table(thresholdTable(thresholds))}</div></section>`;
}

function confusion({ expected, got, messages }: Confusion, rank: number): Markup {
  return markup`<details${rank < CONFUSIONS_OPEN ? ' open' : ''}><summary><bdi>${expected}</bdi> → <bdi>${got}</bdi>
<small>(${messages.length})</small></summary>${list(messages)}</details>\n`;
}

function list(items: readonly string[]): Markup {
  return markup`<ul>${items.map((item) => markup`<li><bdi>${item}</bdi></li>`)}</ul>`;
}

/** A row with text in the column that has no heading stands out. */
function table([header = [], ...rows]: Table): Markup {
  const body = rows.map(
    (row) =>
      markup`<tr class="${row[header.indexOf('')] ? 'marked' : ''}">${row.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`,
  );
  const heads = header.map((cell) => markup`<th>${cell}</th>`);
  return markup`<div class="scroll"><table class="list"><thead><tr>${heads}</tr></thead><tbody>${body}</tbody></table></div>`;
}
