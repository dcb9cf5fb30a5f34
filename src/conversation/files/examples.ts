import type { Mark } from '../../engine/host/tagger-contract.js';
import type { Place, Problem } from '../../errors.js';
import { readMarkUp } from '../mark-up.js';
import { isDocument, readDocument } from './document.js';
import { type Source } from './source.js';
import { isRecord } from '../../record.js';
import { readTable } from './table.js';

export interface Example {
  readonly text: string;
  readonly marks?: readonly Mark[];
  readonly intent: string;
  readonly place: Place;
}

interface Entry {
  readonly text: unknown;
  readonly intent: unknown;
  readonly place: Place;
}

export const COLUMNS = {
  text: ['text', 'example', 'utterance', 'message', 'question', 'query', 'sentence'],
  intent: ['intent', 'label', 'category'],
};

/** Labelled examples from a table, a list of `{ text, intent }`, or a map from intents to texts. */
export function readExamples(file: string, problems: Problem[], warnings: Problem[], from?: Place): Example[] {
  const before = problems.length;
  const entries: Entry[] = isDocument(file)
    ? entriesOf(readDocument(file, problems, from))
    : readTable(file, COLUMNS, problems, warnings, from).map(({ cells, place }) => ({ ...cells, place }));
  const examples: Example[] = [];
  for (const { text, intent, place } of entries) {
    if (!isText(text)) {
      problems.push({
        ...place,
        message: 'this example has no text. Write one, in quotes if it holds ": ", or remove it.',
      });
    } else if (!isText(intent)) {
      problems.push({
        ...place,
        message: 'this example has no intent. Name the response that it is for, or remove it.',
      });
    } else {
      examples.push({ ...readMarkUp(text.trim()), intent: intent.trim(), place });
    }
  }
  if (examples.length === 0 && problems.length === before) {
    problems.push({
      file,
      line: 1,
      column: 1,
      message: 'the file has no examples. Add some, each with a text and an intent.',
    });
  }
  return examples;
}

function isText(value: unknown): value is string {
  return typeof value === 'string' && value.trim() !== '';
}

function entriesOf(source: Source | undefined): Entry[] {
  if (!source) return [];
  const { data } = source;
  if (Array.isArray(data)) {
    return data.map((item: unknown, index) => ({
      text: field(item, COLUMNS.text),
      intent: field(item, COLUMNS.intent),
      place: source.locate([index]),
    }));
  }
  return Object.entries(isRecord(data) ? data : {}).flatMap(([intent, texts]) =>
    [texts].flat().map((text, index) => ({ text, intent, place: source.locate([intent, index]) })),
  );
}

function field(item: unknown, spellings: readonly string[]): unknown {
  if (!isRecord(item)) return undefined;
  const fields = new Map(Object.entries(item).map(([key, value]) => [key.trim().toLowerCase(), value]));
  return fields.get(spellings.find((spelling) => fields.has(spelling)) ?? '');
}
