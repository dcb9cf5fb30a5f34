import { NOT_FOUND } from '../../engine/host/contract.js';
import type { Draft, Reply } from './draft.js';
import { withVariables } from './liquid-text.js';
import type { Part } from './part.js';

const PLACEHOLDER = /(?<![\p{L}\p{N}])@([\p{L}_][\p{L}\p{N}_]*)/gu;
const VARIABLE = /\{\{\s*([\p{L}_][\p{L}\p{N}_]*)\s*\}\}/u;

export function readNlpjs(corpus: Part, draft: Draft): void {
  if (corpus.has('locale')) draft.setLanguage(corpus.to('locale').text, corpus.to('locale').place);
  reportOthers(corpus, ['name', 'locale', 'data', 'domains', 'entities'], draft);
  readEntities(corpus.to('entities'), draft);
  for (const domain of corpus.to('domains').items) readNlpjs(domain, draft);
  for (const item of corpus.to('data').items) readIntent(item, draft);
}

function reportOthers(at: Part, known: readonly string[], draft: Draft): void {
  for (const key of at.keys) {
    if (!known.includes(key) && at.has(key))
      draft.note('other', at.to(key).place, `${JSON.stringify(key)} is left out.`);
  }
}

function readEntities(entities: Part, draft: Draft): void {
  for (const name of entities.keys) {
    const at = entities.to(name);
    const options = at.to('options');
    const regexes = at.text ? [at] : at.to('regex').items;
    for (const { text } of regexes) draft.addValue('regex', name, at.place, text);
    if (regexes.length === 0) draft.addValue('entity', name, at.place);
    for (const value of options.keys) {
      const spellings = options.to(value).items.map(({ text }) => text);
      draft.addValue('entity', name, at.place, value, spellings);
    }
  }
}

function readIntent(item: Part, draft: Draft): void {
  const name = item.to('intent').text;
  if (!name) return draft.note('other', item.place, 'this entry has no "intent", and is left out.');
  const intent = draft.intent(name === 'None' ? NOT_FOUND : name, item.place);
  reportOthers(item, ['id', 'intent', 'utterances', 'answers'], draft);
  for (const at of item.to('utterances').items) {
    if (at.text) intent.examples.add(fillPlaceholders(at, intent.examples.size, draft));
    else draft.note('other', at.place, 'this utterance is not a text, and is left out.');
  }
  const answers = item.to('answers').items;
  const plain = answers.filter((at) => !at.has('opts'));
  // Conditional answers contradict each other, and the last is usually the catch-all.
  const kept = plain.length > 0 ? plain : answers.slice(-1);
  for (const at of answers) {
    if (!at.has('opts')) continue;
    const fate = kept.includes(at) ? 'this answer is always used' : 'this answer is left out';
    draft.note('other', at.place, `"opts" is not carried over, so ${fate}. Write the condition as \`when\`.`);
  }
  const replies = kept.flatMap((at) => readAnswer(at, draft));
  if (replies.length > 0) intent.say[0] = [...(intent.say[0] ?? []), ...replies];
}

/** Successive utterances take successive spellings, so that classifiers learn no single one. */
function fillPlaceholders(at: Part, turn: number, draft: Draft): string {
  return at.text.replace(PLACEHOLDER, (_, name: string) => {
    const values = draft.entities.get(`entity ${name}`)?.values.values() ?? [];
    const spellings = [...values].flatMap((set) => [...set]);
    if (!draft.entities.has(`regex ${name}`)) draft.addValue('entity', name, at.place);
    return spellings[turn % spellings.length] || name;
  });
}

function readAnswer(at: Part, draft: Draft): Reply[] {
  const text = at.text || at.to('answer').text;
  if (!text) {
    draft.note('other', at.place, 'this answer is not a text, and is left out.');
    return [];
  }
  if (text.split(VARIABLE).some((piece) => piece.includes('{{'))) {
    draft.note('other', at.place, 'the expression in {{ }} is kept as plain text. Rewrite it in Liquid.');
  }
  const found = (name: string): void => draft.note('other', at.place, `nothing sets vars.${name} yet. Use \`set\`.`);
  return [{ text: withVariables(text, VARIABLE, found) }];
}
