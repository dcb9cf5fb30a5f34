import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { errorCodes } from '../dist/src/errors.js';

test('the docs list every error code, and no other', () => {
  const page = readFileSync(new URL('../docs/errors.md', import.meta.url), 'utf8');
  const listed = [...page.matchAll(/^\| `(ERR_\w+)` \| (.*) \|$/gm)].map(([, code, meaning]) => [code, meaning]);
  expect(Object.fromEntries(listed)).toEqual(errorCodes);
});
