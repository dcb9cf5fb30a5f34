import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  collect,
  fileArgument,
  idOption,
  logOption,
  moduleOption,
  namespaceOption,
  portOption,
  storeOption,
  whole,
} from '../options.js';
import type { ServeOptions } from '../serve/serve.js';

const LOG_LEVELS = ['silent', 'error', 'warn', 'info', 'debug'];

// Node would read an empty host, as from an unset shell variable, as every address.
function address(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('Give an address, such as 127.0.0.1 or 0.0.0.0.');
  return text;
}

export function register(program: Command): void {
  program
    .command('serve')
    .description('serve a bot over HTTP, with a chat page')
    .addArgument(fileArgument())
    .addOption(moduleOption())
    .addOption(portOption())
    .option('--host <address>', 'the address to listen on', address, '127.0.0.1')
    .addOption(storeOption())
    .addOption(namespaceOption())
    .addOption(new Option('--token <token>', 'the API token').env('REPARTEE_TOKEN'))
    .option('--cors <origin>', 'an origin whose pages may call the server (repeatable)', collect)
    .option('--allow-host <name>', 'a name that the Host header may have (repeatable)', collect)
    .option('--trust-proxy', 'believe the X-Forwarded headers of the proxy in front')
    .option('--proxies <number>', 'the same, behind this many proxies in a row', whole(1))
    .option(
      '--rate-limit <number>',
      'messages a minute for an anonymous address; 0 is no limit (default: 120)',
      whole(0),
    )
    .option('--api-rate-limit <number>', 'the same for trusted callers (default: no limit)', whole(0))
    .option('--max-streams <number>', 'the most event streams open at once (default: 10000)', whole(1))
    .option('--body-limit <bytes>', 'the largest request body (default: 65536)', whole(1))
    .addOption(logOption())
    .addOption(idOption())
    .option('--no-chat-page', 'leave out the chat page')
    .addOption(new Option('--log-level <level>', 'what to log to standard error').choices(LOG_LEVELS).default('info'))
    .action(async (file: string, options: ServeOptions) => {
      const { serve } = await import('../serve/serve.js');
      await serve(file, options);
    });
}
