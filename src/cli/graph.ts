import { readConversation } from '../conversation/load.js';
import { graphOf } from '../engine/observe/diagram/graph.js';
import { drawMermaid } from '../engine/observe/diagram/mermaid.js';
import { drawSvg } from '../engine/observe/diagram/svg.js';
import { Chart } from '../engine/dialogue/machine.js';
import { ReparteeError } from '../errors.js';
import { writeNewFile } from './new-file.js';
import { print, printJson } from './output.js';

export interface GraphOptions {
  readonly format?: 'mermaid' | 'svg';
  readonly out?: string;
  readonly force?: boolean;
  readonly json?: boolean;
}

export async function graph(file: string, { out, format, force, json }: GraphOptions): Promise<void> {
  if (/\.(png|jpe?g|gif|webp|pdf)$/i.test(out ?? '')) {
    throw new ReparteeError('ERR_ARGUMENT', `${out} would not be a picture of that kind. Name a .svg or .mmd file.`);
  }
  // The machine alone: no plugin is loaded and nothing is trained.
  const { machine } = new Chart(readConversation(file).model);
  if (json) return printJson({ version: 1, ...graphOf(machine) });
  const svg = format ? format === 'svg' : /\.svg$/i.test(out ?? '');
  const drawing = svg ? drawSvg(machine) : drawMermaid(machine);
  if (out) writeNewFile(out, drawing, force);
  else await print(drawing.trimEnd());
}
