import { NOT_FOUND } from '../../../engine/host/contract.js';
import type { Place } from '../../../errors.js';
import { isRecord } from '../../../record.js';
import type { Draft } from '../draft.js';
import type { Part } from '../part.js';

const MARK_UP = /\[([^[\]]+)\](?:\(([^():]+)(?::([^()]+))?\)|(\{[^{}]+\}|\[\s*\{[^[\]]*\}\s*\]))/g;
const KINDS = ['synonym', 'lookup', 'regex'] as const;

export const responseName = (intent: string): string =>
  intent === 'out_of_scope' || intent === 'nlu_fallback' ? NOT_FOUND : intent;

export function readNlu(item: Part, draft: Draft): void {
  const examples = examplesOf(item.to('examples'), draft);
  if (item.to('intent').text) {
    const intent = draft.intent(responseName(item.to('intent').text), item.place);
    for (const { text, place } of examples) intent.examples.add(unmark(text, place, draft));
    if (item.has('metadata')) draft.note('example', item.to('metadata').place, '"metadata" is left out.');
    return;
  }
  const kind = KINDS.find((key) => item.has(key));
  if (!kind) return draft.note('example', item.place, 'this is no intent, synonym, lookup or regex, and is left out.');
  const name = item.to(kind).text;
  for (const { text } of examples) {
    draft.addValue(kind, name, item.place, kind === 'synonym' ? name : text, kind === 'regex' ? [] : [text]);
  }
}

function examplesOf(at: Part, draft: Draft): { text: string; place: Place }[] {
  if (typeof at.value !== 'string') {
    return at.items.flatMap((item) => {
      const text = item.text || item.to('text').text;
      if (!text) draft.note('example', item.place, 'this example has no text, and is left out.');
      if (item.has('metadata')) draft.note('example', item.to('metadata').place, '"metadata" is left out.');
      return text ? [{ text, place: item.place }] : [];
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

function unmark(example: string, place: Place, draft: Draft): string {
  return example.replace(MARK_UP, (_, text: string, name?: string, value?: string, json?: string) => {
    for (const mark of json ? parseMarks(json, place, draft) : [{ entity: name, value }]) {
      if (!isRecord(mark) || typeof mark.entity !== 'string') continue;
      draft.addValue('entity', mark.entity, place, typeof mark.value === 'string' ? mark.value : text, [text]);
    }
    return text;
  });
}

function parseMarks(json: string, place: Place, draft: Draft): unknown[] {
  try {
    return [JSON.parse(json) as unknown].flat();
  } catch {
    draft.note('example', place, 'this entity mark-up is not JSON. Only its text is kept.');
    return [];
  }
}
