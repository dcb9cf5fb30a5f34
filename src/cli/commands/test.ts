import type { Command } from 'commander';
import { moduleOption } from '../options.js';
import type { TestOptions } from '../test/test.js';

export function register(program: Command): void {
  program
    .command('test')
    .description('run conversation tests')
    .argument('[paths...]', 'test files, or folders to search for *.test.yaml', ['.'])
    .option('--bot <file>', 'test this bot, whatever the files say')
    .addOption(moduleOption())
    .option('--grep <text>', 'run only the tests whose name holds this text, in any case')
    .option('--coverage', 'list what no test reached')
    .option('--junit <file>', 'also write the results as JUnit XML')
    .option('--json', 'print the results as JSON')
    .addHelpText(
      'after',
      `
A test file, such as bot.test.yaml beside bot.yaml:
  tests:
    - name: greets
      steps:
        - user: hello
          text: Hi there!

Exits with 1 if a test fails or a file has mistakes, and with 2 if no test is found.`,
    )
    .action(async (paths: string[], options: TestOptions, command: Command) => {
      const { runTests } = await import('../test/test.js');
      await runTests(paths, options, (message) => command.error(`error: ${message}`));
    });
}
