import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { readDocument } from '../../conversation/files/document.js';
import { conversationError, formatProblem, type Problem } from '../../errors.js';
import { readCsv } from './csv.js';
import { Draft } from './draft.js';
import { entitiesOf } from './entities.js';
import { readNlpjs } from './nlpjs.js';
import type { Note } from './notes.js';
import { Part } from './part.js';
import { readRasa } from './rasa/rasa.js';
import { review } from './review.js';
import { writeBot } from './write.js';
import { writeStubs } from './write-stubs.js';
import { writeTests } from './write-tests.js';

export type Format = 'rasa' | 'nlpjs' | 'csv';

export interface ImportOptions {
  readonly from?: Format | undefined;
  /** File names, for the files to refer to each other. */
  readonly names: { readonly bot: string; readonly module: string; readonly tests: string };
}

export interface Imported {
  readonly yaml: string;
  readonly module?: string | undefined;
  readonly tests?: string | undefined;
  readonly counts: Draft['counts'];
  readonly notes: Note[];
}

const YAML = /\.ya?ml$/i;
const MARKDOWN = /\.md$/i;
const PROJECT_ENTRY = /^(data|domain|(domain|config|nlu|rules|stories|responses)\.ya?ml)$/;
const NOTHING = 'no intents or questions here. Give Rasa 2 or 3 YAML, an NLP.js corpus, or a CSV of question,answer.';

export function importBot(paths: readonly string[], { from, names }: ImportOptions): Imported {
  const found = paths.flatMap((given) => filesIn(given, true));
  const files = [...new Map(found.map((file) => [path.resolve(file), file])).values()];
  const problems: Problem[] = [];
  const draft = new Draft();
  const markdown = files.filter((file) => MARKDOWN.test(file));
  for (const file of markdown)
    draft.note('unreadable', { file }, "Rasa 1's Markdown is left out. Convert it to YAML first.");
  const readable = files.filter((file) => !markdown.includes(file));
  const tables = readable.filter((file) => (from ? from === 'csv' : !YAML.test(file) && !/\.jsonc?$/i.test(file)));
  const rasa: Part[] = [];
  for (const file of readable.filter((file) => !tables.includes(file))) {
    const mistakes: Problem[] = [];
    const source = readDocument(file, mistakes);
    if (source) for (const { message, ...place } of mistakes) draft.note('other', place, message);
    else problems.push(...mistakes);
    if (!source) continue;
    const part = new Part(source);
    if (from ? from === 'nlpjs' : part.has('data') || part.has('domains')) readNlpjs(part, draft);
    else rasa.push(part);
  }
  readRasa(rasa, draft);
  readCsv(tables, draft, problems);
  if (problems.length === 0 && draft.intents.size === 0) problems.push({ file: paths[0] ?? '.', message: NOTHING });
  if (problems.length > 0) throw conversationError(problems);
  review(draft);
  const entities = entitiesOf(draft);
  const notes = [...new Map(draft.notes.map((note) => [formatProblem(note), note])).values()];
  notes.sort((a, b) => files.indexOf(a.file) - files.indexOf(b.file) || (a.line ?? 0) - (b.line ?? 0));
  const yaml = writeBot(draft, entities);
  return { yaml, module: writeStubs(draft), tests: writeTests(draft, names), counts: draft.counts, notes };
}

/** Of a Rasa project, only the training files: the rest holds credentials, tests and models. */
function filesIn(given: string, isTop = false): string[] {
  if (!statSync(given, { throwIfNoEntry: false })?.isDirectory()) return [given];
  const entries = readdirSync(given, { withFileTypes: true }).filter(
    (entry) =>
      !entry.name.startsWith('.') &&
      (entry.isDirectory() || YAML.test(entry.name) || (!isTop && MARKDOWN.test(entry.name))),
  );
  const names = entries.map(({ name }) => name).sort();
  const isProject = isTop && names.some((name) => /^(data|domain|domain\.ya?ml)$/.test(name));
  return names
    .filter((name) => !isProject || PROJECT_ENTRY.test(name))
    .flatMap((name) => filesIn(path.join(given, name)));
}
