import path from 'node:path';
import { readText } from '../../conversation/files/decode.js';
import { readDocument } from '../../conversation/files/document.js';
import { parseRasaYaml } from '../../conversation/files/rasa-yaml.js';
import { DIALOGFLOW } from '../../conversation/files/signatures.js';
import type { Source } from '../../conversation/files/source.js';
import type { Problem } from '../../errors.js';
import type { Draft } from './draft.js';
import { filesOf, JSON_FILE, MARKDOWN, YAML } from './find.js';
import { Part } from './part.js';

export type Format = 'rasa' | 'nlpjs' | 'csv';

export interface Sources {
  readonly files: readonly string[];
  readonly rasa: Part[];
  readonly corpora: Part[];
  readonly tables: string[];
  /** Files that the import can go on without. They are noted in the draft. */
  readonly unread: Problem[];
}

const CONVERT = 'Convert it to YAML first, with `rasa data convert` of Rasa 2.';

/** Documents that are not read, each told by a key at its top. */
const OTHERS = [
  ['rasa_nlu_data', `Rasa 1's JSON is left out. ${CONVERT}`],
  ['webhookForSlotFilling', `this file is part of ${DIALOGFLOW}.`],
  ['googleAssistant', `this file is part of ${DIALOGFLOW}.`],
  ['nluManager', 'this is a trained NLP.js model, which is not read. Import its corpus.'],
] as const;

/** The heading that a bare list lacks, told by a key of its first item. */
const HEADINGS = [
  ['story', 'stories'],
  ['rule', 'rules'],
  ['examples', 'nlu'],
] as const;

/** Finds, reads and sorts what to import. `problems` gets what the import cannot go on without. */
export function readSources(
  paths: readonly string[],
  from: Format | undefined,
  draft: Draft,
  problems: Problem[],
): Sources {
  const unread: Problem[] = [];
  const found = paths.flatMap((given) => filesOf(given, unread));
  const files = [...new Map(found.map((file) => [path.resolve(file), file])).values()];
  const sources: Sources = { files, rasa: [], corpora: [], tables: [], unread };
  for (const file of files) {
    if (MARKDOWN.test(file)) {
      unread.push({ file, message: `Rasa 1's Markdown is left out. ${CONVERT}` });
    } else if (from ? from === 'csv' : !YAML.test(file) && !JSON_FILE.test(file)) {
      sources.tables.push(file);
    } else {
      const mistakes: Problem[] = [];
      const source = read(file, mistakes);
      const isNeeded = paths.includes(file) || /^domain\.ya?ml$/.test(path.basename(file));
      if (!source) (isNeeded ? problems : unread).push(...mistakes);
      else for (const { message, ...place } of mistakes) draft.note('other', place, message);
      if (source) sort(new Part(source), from, sources);
    }
  }
  for (const { message, ...place } of unread) draft.note('unreadable', place, message, path.basename(place.file));
  return sources;
}

function read(file: string, problems: Problem[]): Source | undefined {
  if (JSON_FILE.test(file)) return readDocument(file, problems);
  const text = readText(file, problems);
  return text === undefined ? undefined : parseRasaYaml(text, file, problems);
}

function sort(part: Part, from: Format | undefined, { rasa, corpora, unread }: Sources): void {
  const [, heading] = HEADINGS.find(([key]) => Array.isArray(part.value) && part.items[0]?.has(key)) ?? [];
  const [, other] = OTHERS.find(([key]) => part.has(key)) ?? [];
  const message = heading ? `this list is left out, as it is by Rasa. Put "${heading}:" on a line above it.` : other;
  const isCorpus = from ? from === 'nlpjs' : part.has('data') || part.has('domains');
  if (message) unread.push({ file: part.place.file, message });
  else (isCorpus ? corpora : rasa).push(part);
}
