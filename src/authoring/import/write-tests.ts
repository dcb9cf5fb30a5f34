import { writeYaml } from '../yaml-text.js';
import type { Draft } from './draft.js';

export function writeTests({ tests, stubs }: Draft, names: { bot: string; module: string }): string | undefined {
  if (tests.length === 0) return undefined;
  const head = writeYaml({ bot: names.bot, module: stubs.size > 0 ? names.module : undefined });
  const written = tests.map(({ comment, keys }) =>
    `${comment ? `# ${comment.replace(/[\s\p{Cc}]+/gu, ' ')}\n` : ''}${writeYaml([keys])}`.replace(
      /(?<=^|\n)(?=[^\n])/g,
      '  ',
    ),
  );
  return `${head}tests:\n${written.join('\n')}`;
}
