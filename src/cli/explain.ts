import { describeExplanation } from '../authoring/explain.js';
import { replyLines } from './chat/replies.js';
import { openBot } from './open-bot.js';
import { clientOf, type ClientOptions, type ModuleOptions } from './options.js';
import { print, printJson, reserveStdout } from './output.js';

export interface ExplainOptions extends ModuleOptions, ClientOptions {
  readonly after?: readonly string[];
  readonly json?: boolean;
}

export async function explain(file: string, message: string, options: ExplainOptions): Promise<void> {
  reserveStdout();
  const bot = await openBot(file, options);
  try {
    // The earlier messages run no action either.
    bot.runtime.hooks = () => ({ act: () => undefined });
    for (const earlier of options.after ?? []) await bot.listen(earlier, clientOf(options));
    const explanation = await bot.explain(message, clientOf(options));
    if (options.json) return await printJson(explanation);
    const replies = replyLines(explanation, { numbered: false }).map((line) => `Reply: ${line}`);
    await print([...describeExplanation(explanation), ...replies].join('\n'));
  } finally {
    await bot.close();
  }
}
