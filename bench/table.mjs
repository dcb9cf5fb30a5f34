import { cpus } from 'node:os';

/** Prints a Markdown table whose columns line up. The first row is the heading. */
export function printTable(title, rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const line = (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  const rule = widths.map((width) => '-'.repeat(width));
  console.log([`${title}\n`, ...[rows[0], rule, ...rows.slice(1)].map(line), ''].join('\n'));
}

export function printMachine() {
  console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model ?? 'an unknown CPU'}\n`);
}
