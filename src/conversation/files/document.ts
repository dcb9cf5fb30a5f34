import type { Place, Problem } from '../../errors.js';
import { cannotRead, plainLines, readText, tooLarge } from './decode.js';
import { parseJson } from './json.js';
import { MAX_YAML_BYTES } from './limits.js';
import type { Source } from './source.js';
import { parseYaml } from './yaml.js';

/** Whether a data file is YAML or JSON, and not a table. */
export const isDocument = (file: string): boolean => /\.(ya?ml|jsonc?)$/i.test(file);

export function readDocument(file: string, problems: Problem[], from?: Place): Source | undefined {
  const text = readText(file, problems, from);
  return text === undefined ? undefined : parseDocument(text, file, problems);
}

/**
 * Reads JSON when `file` ends in `.json`, else YAML. Every scalar is the text as typed; an empty value is null.
 * Where a mistake leaves the meaning plain, it is reported and the source is still returned, to be checked further.
 */
export function parseDocument(text: string, file: string, problems: Problem[]): Source | undefined {
  if (/\.jsonc?$/i.test(file)) return parseJson(plainLines(text), file, problems);
  const bytes = Buffer.byteLength(text);
  if (bytes <= MAX_YAML_BYTES) return parseYaml(plainLines(text), file, problems);
  problems.push(cannotRead(file, tooLarge(bytes, MAX_YAML_BYTES)));
  return undefined;
}
