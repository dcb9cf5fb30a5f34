import { writeYaml } from '../yaml-text.js';
import type { Draft } from './draft.js';

export function writeTests(
  { tests, stubs, jumps, testStubs }: Draft,
  names: { bot: string; module: string },
): string | undefined {
  if (tests.length === 0) return undefined;
  const actions = Object.keys(testStubs).length > 0 ? { ...testStubs } : undefined;
  const about = actions ? '# Each action says its name here, so that a test sees when it runs.\n' : '';
  const head = writeYaml({ bot: names.bot, module: stubs.size + jumps.size > 0 ? names.module : undefined, actions });
  const written = tests.map(({ comment, keys }) =>
    `${comment ? `# ${comment.replace(/[\s\p{Cc}]+/gu, ' ')}\n` : ''}${writeYaml([keys])}`.replace(
      /(?<=^|\n)(?=[^\n])/g,
      '  ',
    ),
  );
  return `${about}${head}tests:\n${written.join('\n')}`;
}
