import { writeFileSync } from 'node:fs';
import { jsonSchema } from '../dist/src/authoring/json-schema.js';

writeFileSync(new URL('../dist/schema.json', import.meta.url), `${JSON.stringify(jsonSchema(), null, 2)}\n`);
