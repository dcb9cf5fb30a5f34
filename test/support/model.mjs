import { existsSync } from 'node:fs';
import path from 'node:path';
import { root } from './files.mjs';

/** The real encoder that `npm run test-model` gets. */
export const modelFolder = path.join(root, '.repartee/test-model');
export const hasModel = existsSync(modelFolder);

if (!hasModel) {
  if (process.env.CI) throw new Error('The test model is missing, and CI may not skip its tests. See .ci/run.');
  console.warn('Skipping the tests that need a sentence encoder. To get it: npm run test-model');
}
