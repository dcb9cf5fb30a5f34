import { readFileSync } from 'node:fs';
import path from 'node:path';
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';
import { root } from './support/files.mjs';

const eslint = new ESLint({ cwd: root, overrideConfig: tseslint.configs.disableTypeChecked });

test.each([
  ['src/text/html.ts', "import type {} from '../match/value.js';", 'imports/direction'],
  ['src/engine/limits.ts', "require('../stores/options.js');", 'imports/direction'],
  ['src/engine/limits.ts', "import type {} from './bot.js';", 'imports/no-circle'],
  ['src/engine/limits.ts', "import 'node:fs';", 'no-restricted-imports'],
])('the linter refuses, in %s, %s', async (file, line, rule) => {
  const filePath = path.join(root, file);
  const [{ messages }] = await eslint.lintText(`${line}\n${readFileSync(filePath, 'utf8')}`, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toContain(rule);
});
