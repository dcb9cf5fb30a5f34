#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { exit, exitCodes } from './exit.js';
import { printError } from './output.js';
import { safeText } from './safe-text.js';

// A command's file only declares it. Its action imports the code that does the work, and resolves when that is over.
const commands = [
  // In the order of --help.
  import('./commands/init.js'),
  import('./commands/chat.js'),
  import('./commands/dev.js'),
  import('./commands/serve.js'),
  import('./commands/forget.js'),
  import('./commands/check.js'),
  import('./commands/test.js'),
  import('./commands/replay.js'),
  import('./commands/explain.js'),
  import('./commands/graph.js'),
  import('./commands/eval.js'),
  import('./commands/train.js'),
  import('./commands/import.js'),
];

async function main(): Promise<void> {
  const { version } = require('repartee/package.json') as { version: string };
  const program = new Command('repartee')
    .description('A conversational engine: regex responses, chains and classifier plugins.')
    .version(version)
    .showHelpAfterError('Add --help to see the usage.')
    .configureOutput({ outputError: (text, write) => write(safeText(text)) })
    .exitOverride();
  for (const { register } of await Promise.all(commands)) register(program);
  await program.parseAsync();
}

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? exitCodes.fine : exitCodes.misuse;
  } else {
    printError(error);
    process.exitCode = exitCodes.failure;
  }
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // EPIPE is a reader that has had enough, as in `repartee chat bot.yaml | head`.
  if (error.code !== 'EPIPE') fail(error);
  process.exit();
});
// With stderr gone there is nowhere left to report that it is gone.
process.stderr.on('error', () => undefined);

void main().catch(fail).then(exit);
