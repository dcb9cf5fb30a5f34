import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { NOT_FOUND } from '../../../engine/host/contract.js';
import type { Place } from '../../../errors.js';
import { isRecord } from '../../../record.js';
import type { Draft } from '../draft.js';
import type { Part } from '../part.js';

const MARK_UP = /\[([^[\]]+)\](?:\((?!https?:)([^():]+)(?::([^()]+))?\)|(\{[^{}]+\}|\[\s*\{[^[\]]*\}\s*\]))/g;
const KINDS = ['synonym', 'lookup', 'regex'] as const;

export const responseName = (intent: string): string => (intent === 'nlu_fallback' ? NOT_FOUND : intent);

export interface Label {
  readonly entity: string;
  readonly role?: string;
  readonly group?: string;
  readonly value?: string;
}

/** An example is a row of these. One that is not marked has no labels. */
export interface Piece {
  readonly text: string;
  readonly labels: readonly Label[];
}

export interface Listing {
  readonly place: Place;
  readonly texts: string[];
}

/** The training data, as it was written. */
export type Nlu = Record<(typeof KINDS)[number], Map<string, Listing>> & {
  readonly intents: Map<string, { readonly place: Place; readonly examples: Piece[][] }>;
};

export const plainText = (example: readonly Piece[]): string => example.map(({ text }) => text).join('');

export function readNlu(items: readonly Part[], draft: Draft): Nlu {
  const nlu: Nlu = { intents: new Map(), synonym: new Map(), lookup: new Map(), regex: new Map() };
  for (const item of items) {
    const { place } = item;
    const kind = KINDS.find((key) => item.has(key));
    const name = item.to(kind ?? 'intent').text;
    if (!name) {
      draft.note('example', place, 'this is no intent, synonym, lookup or regex, and is left out.');
    } else if (kind) {
      const texts = kind === 'lookup' ? lookupOf(item, draft) : examplesOf(item, draft).map(({ text }) => text);
      nlu[kind].set(name, { place, texts: [...(nlu[kind].get(name)?.texts ?? []), ...texts] });
    } else {
      const intent = nlu.intents.get(name) ?? { place, examples: [] };
      nlu.intents.set(name, intent);
      for (const example of examplesOf(item, draft)) intent.examples.push(piecesOf(example.text, example.place, draft));
      if (item.has('metadata')) draft.note('other', item.to('metadata').place, '"metadata" is left out.', 'metadata');
    }
  }
  return nlu;
}

function examplesOf(item: Part, draft: Draft): { text: string; place: Place }[] {
  const at = item.to('examples');
  if (typeof at.value !== 'string') {
    return at.items.flatMap((one) => {
      const text = one.text || one.to('text').text;
      if (!text) draft.note('example', one.place, 'this example has no text, and is left out.');
      if (one.has('metadata')) draft.note('other', item.place, '"metadata" is left out.', 'metadata');
      return text ? [{ text, place: one.place }] : [];
    });
  }
  const { file, line = 0 } = at.place;
  return at.value.split('\n').flatMap((written, index) => {
    const place = { file, line: line + 1 + index };
    const text = /^-(.*)$/s.exec(written.trim())?.[1]?.trim();
    if (!text && written.trim()) draft.note('example', place, 'this line is not "- " and an example, and is left out.');
    return text ? [{ text, place }] : [];
  });
}

/** A table may name a text file, from its own folder or one of the two above it. */
function lookupOf(item: Part, draft: Draft): string[] {
  const at = item.to('examples');
  const name = /^(?:- *)?(\S+\.txt)$/.exec(at.items.length === 1 ? (at.items[0]?.text ?? '') : '')?.[1];
  if (!name) return examplesOf(item, draft).map(({ text }) => text);
  const folders = name.includes('..') ? [] : ['.', '..', '../..'];
  const file = folders
    .map((up) => path.join(path.dirname(at.place.file), up, name))
    .find((one) => statSync(one, { throwIfNoEntry: false })?.isFile());
  if (!file) draft.note('entity', at.place, `${JSON.stringify(name)} was not found, so its values are left out.`, name);
  return (file ? readFileSync(file, 'utf8').split('\n') : []).map((line) => line.trim()).filter(Boolean);
}

function piecesOf(example: string, place: Place, draft: Draft): Piece[] {
  const pieces: Piece[] = [];
  let end = 0;
  for (const { 0: all, 1: text = '', 2: entity, 3: value, 4: json, index } of example.matchAll(MARK_UP)) {
    const labels = (json ? parseLabels(json, place, draft) : [{ entity, value }]).flatMap(labelOf);
    pieces.push({ text: example.slice(end, index), labels: [] }, { text, labels });
    end = index + all.length;
  }
  return [...pieces, { text: example.slice(end), labels: [] }];
}

function labelOf(data: unknown): Label[] {
  const read = (key: string): string | undefined => {
    const value = isRecord(data) ? data[key] : undefined;
    return ['string', 'number', 'boolean'].includes(typeof value) ? String(value).trim() || undefined : undefined;
  };
  const entity = read('entity');
  return entity ? [{ entity, role: read('role'), group: read('group'), value: read('value') }] : [];
}

function parseLabels(json: string, place: Place, draft: Draft): unknown[] {
  try {
    return [JSON.parse(json) as unknown].flat();
  } catch {
    draft.note('example', place, 'this entity mark-up is not JSON. Only its text is kept.');
    return [];
  }
}
