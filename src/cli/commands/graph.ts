import { Option, type Command } from 'commander';
import type { GraphOptions } from '../graph.js';
import { fileArgument } from '../options.js';

export function register(program: Command): void {
  program
    .command('graph')
    .description("draw a bot's machine, as Mermaid or SVG")
    .addArgument(fileArgument())
    .addOption(
      new Option('-f, --format <format>', 'default: svg for an --out that ends in .svg, else mermaid').choices([
        'mermaid',
        'svg',
      ]),
    )
    .option('-o, --out <file>', 'write here instead of to stdout')
    .option('--force', 'overwrite that file')
    .addOption(new Option('--json', 'print the states and transitions as JSON').conflicts(['format', 'out']))
    .action(async (file: string, options: GraphOptions) => {
      const { graph } = await import('../graph.js');
      await graph(file, options);
    });
}
