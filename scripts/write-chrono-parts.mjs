// Records the class names of chrono-node's parts, in order, for src/values/chrono-parts.ts.
import { writeFileSync } from 'node:fs';
import * as chrono from 'chrono-node';

const namesOf = (parts) => parts.map((part) => part.constructor.name);
const names = Object.entries(chrono)
  .filter(([, locale]) => locale?.casual)
  .map(([code, { casual }]) => [code, { parsers: namesOf(casual.parsers), refiners: namesOf(casual.refiners) }]);

writeFileSync(
  new URL('../dist/src/values/chrono-parts.json', import.meta.url),
  JSON.stringify(Object.fromEntries(names)),
);
