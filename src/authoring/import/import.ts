import { conversationError, formatProblem, type Problem } from '../../errors.js';
import { readCsv } from './csv.js';
import { Draft } from './draft.js';
import { entitiesOf } from './entities.js';
import { readNlpjs } from './nlpjs.js';
import type { Note } from './notes.js';
import { readRasa } from './rasa/rasa.js';
import { review } from './review.js';
import { type Format, readSources } from './sources.js';
import { writeBot } from './write.js';
import { writeLists } from './write-lists.js';
import { writeStubs } from './write-stubs.js';
import { writeTests } from './write-tests.js';

export interface ImportOptions {
  readonly from?: Format | undefined;
  /** File names, for the files to refer to each other. */
  readonly names: { readonly bot: string; readonly module: string; readonly tests: string };
  /** How the names of files for long lists of values start. Without it, they stay in the bot. */
  readonly listPrefix?: string | undefined;
}

export interface Imported {
  readonly yaml: string;
  readonly module?: string | undefined;
  readonly tests?: string | undefined;
  readonly lists: ReadonlyMap<string, string>;
  readonly counts: Draft['counts'];
  readonly notes: Note[];
}

const NOTHING = 'no intents or questions here. Give Rasa 2 or 3 YAML, an NLP.js corpus, or a table of question,answer.';

export function importBot(paths: readonly string[], { from, names, listPrefix }: ImportOptions): Imported {
  const problems: Problem[] = [];
  const draft = new Draft();
  const { files, rasa, corpora, tables, unread } = readSources(paths, from, draft, problems);
  readNlpjs(corpora, draft);
  readRasa(rasa, draft);
  readCsv(tables, draft, problems);
  if (draft.intents.size === 0) problems.push(...unread);
  if (problems.length === 0 && draft.intents.size === 0) problems.push({ file: paths[0] ?? '.', message: NOTHING });
  if (problems.length > 0) throw conversationError(problems);
  review(draft);
  const entities = entitiesOf(draft);
  const notes = [...new Map(draft.notes.map((note) => [formatProblem(note), note])).values()];
  notes.sort((a, b) => files.indexOf(a.file) - files.indexOf(b.file) || (a.line ?? 0) - (b.line ?? 0));
  const lists = listPrefix === undefined ? new Map<string, string>() : writeLists(entities, listPrefix);
  const yaml = writeBot(draft, entities);
  return { yaml, module: writeStubs(draft), tests: writeTests(draft, names), lists, counts: draft.counts, notes };
}
