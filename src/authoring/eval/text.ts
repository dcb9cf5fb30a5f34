import { whatWouldHelp } from './advice.js';
import type { Confusion, Report, Tuning } from './report.js';
import { advice, describeMethod, headlines, intentTable, slotTable, thresholdTable, type Table } from './wording.js';

const INTENTS_SHOWN = 20;
const CONFUSIONS_SHOWN = 10;
const MESSAGES_SHOWN = 3;
const MESSAGE_WIDTH = 110;

const oneLine = (text: string): string => text.replace(/\s+/g, ' ');

/** The report for a terminal. */
export function toText(report: Report): string {
  const { intents, confusions, thresholds } = report;
  const sections = [
    [oneLine(report.name), ...describeMethod(report)],
    headlines(report).map(([name, value, meaning]) => `${name.padEnd(18)} ${value.padStart(6)}  ${meaning}`),
    report.notes.map((note) => `Note: ${oneLine(note)}`),
    whatWouldHelp(report).map(oneLine),
    ...(thresholds ? tuningSections(thresholds) : []),
    shortened('Intents, worst first', intents, INTENTS_SHOWN, (shown) => aligned(intentTable(shown))),
    shortened('Slots, worst first', report.slots, INTENTS_SHOWN, (shown) => aligned(slotTable(shown))),
    shortened('Most confused (expected -> got)', confusions, CONFUSIONS_SHOWN, (shown) => shown.flatMap(confusion)),
  ];
  return sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

function tuningSections(tuning: Tuning): string[][] {
  const { recommendation, current } = tuning;
  const change = recommendation && recommendation.threshold !== current ? [recommendation.yaml.trimEnd()] : [];
  return [
    [`Thresholds for ${tuning.classifier}`, ...aligned(thresholdTable(tuning))],
    advice(tuning).split(/(?<=\.) /),
    change,
  ];
}

function shortened<Item>(title: string, items: readonly Item[], most: number, show: (items: Item[]) => string[]) {
  if (items.length === 0) return [];
  const rest = items.length > most ? [`and ${items.length - most} more, in --json and --html`] : [];
  return [title, ...show(items.slice(0, most)), ...rest];
}

function confusion({ expected, got, messages }: Confusion): string[] {
  const clipped = (letters: string[]): string =>
    letters.slice(0, MESSAGE_WIDTH).join('') + (letters.length > MESSAGE_WIDTH ? '…' : '');
  return [
    oneLine(`${expected} -> ${got} (${messages.length})`),
    ...messages.slice(0, MESSAGES_SHOWN).map((text) => `    ${clipped([...oneLine(text)])}`),
  ];
}

/** Figures go to the right, and words to the left. */
function aligned(table: Table): string[] {
  const [header = []] = table;
  const widths = header.map((_, column) => Math.max(...table.map((row) => row[column]?.length ?? 0)));
  const pad = (cell: string, column: number): string =>
    column === 0 || header[column] === '' ? cell.padEnd(widths[column] ?? 0) : cell.padStart(widths[column] ?? 0);
  return table.map((row) => row.map(oneLine).map(pad).join('  ').trimEnd());
}
