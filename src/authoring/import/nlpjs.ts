import { NOT_FOUND } from '../../engine/host/contract.js';
import type { Draft, Intent } from './draft.js';
import { readAnswers } from './nlpjs-answers.js';
import { readEntities } from './nlpjs-entities.js';
import type { Part } from './part.js';

const PLACEHOLDER = /(?<![\p{L}\p{N}])@([\p{L}_][\p{L}\p{N}_]*)/gu;

export function readNlpjs(files: readonly Part[], draft: Draft): void {
  if (files.length === 0) return;
  const corpora = files
    .flatMap((file) => [file, ...file.to('domains').items])
    .filter((one) => isInLanguage(one, draft));
  for (const corpus of corpora) {
    reportOthers(corpus, ['name', 'locale', 'data', 'domains', 'entities'], draft);
    readEntities(corpus.to('entities'), draft);
  }
  const answers = new Map<Intent, Part[]>();
  const items = corpora.flatMap((corpus) => corpus.to('data').items);
  for (const item of items) {
    const intent = readIntent(item, draft);
    if (intent) answers.set(intent, [...(answers.get(intent) ?? []), ...item.to('answers').items]);
  }
  const carried = [...answers].reduce((sum, [intent, written]) => sum + readAnswers(intent, written, draft), 0);
  draft.counts.intents = { carried: answers.size, of: answers.size };
  draft.counts.answers = { carried, of: items.flatMap((item) => item.to('answers').items).length };
}

/** A bot has one language, the first corpus's. Another's answers would be mixed with its own. */
function isInLanguage(corpus: Part, draft: Draft): boolean {
  const { text, place } = corpus.to('locale');
  if (text && !draft.language) draft.setLanguage(text, place);
  if (!text || !draft.language || draft.language.slice(0, 2).toLowerCase() === text.slice(0, 2).toLowerCase()) {
    return true;
  }
  const message = `this corpus is left out, as the bot is in ${draft.language}. Import it as a bot of its own.`;
  draft.note('language', place, message, text);
  return false;
}

function reportOthers(at: Part, known: readonly string[], draft: Draft): void {
  for (const key of at.keys.filter((key) => !known.includes(key) && at.has(key))) {
    draft.note(key === 'slotFilling' ? 'form' : 'other', at.to(key).place, `${JSON.stringify(key)} is left out.`, key);
  }
}

function readIntent(item: Part, draft: Draft): Intent | undefined {
  const name = item.to('intent').text;
  if (!name) {
    draft.note('other', item.place, 'this entry has no "intent", and is left out.');
    return undefined;
  }
  const intent = draft.intent(name === 'None' ? NOT_FOUND : name, item.place);
  reportOthers(item, ['id', 'intent', 'utterances', 'answers'], draft);
  for (const at of item.to('utterances').items) {
    if (at.text) intent.examples.add(fillPlaceholders(at, intent.examples.size, draft));
    else draft.note('example', at.place, 'this utterance is not a text, and is left out.', name);
  }
  return intent;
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
