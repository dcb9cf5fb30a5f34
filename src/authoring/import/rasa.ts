import { NOT_FOUND } from '../../engine/host/contract.js';
import type { Draft } from './draft.js';
import type { Part } from './part.js';
import { readFlows } from './rasa-flows.js';
import { readNlu, responseName } from './rasa-nlu.js';
import { readVariations } from './rasa-responses.js';

// Older domains say `templates`.
const ANSWERS = ['responses', 'templates'];
const READ = ['version', 'recipe', 'assistant_id', 'language', 'nlu', 'intents', 'rules', 'stories', ...ANSWERS];
const FALLBACKS = ['utter_default', 'utter_nlu_fallback', 'utter_out_of_scope', 'utter_please_rephrase'];

/** Any Rasa file may hold any section, so all are read alike. */
export function readRasa(files: readonly Part[], draft: Draft): void {
  const all = (key: string): Part[] => files.flatMap((file) => file.to(key).items);
  for (const at of all('language')) draft.setLanguage(at.text, at.place);
  for (const item of all('nlu')) readNlu(item, draft);
  const groups = new Set([...draft.intents.keys()].flatMap((name) => /^[^/]+(?=\/)/.exec(name) ?? []));
  for (const at of all('intents')) {
    const name = at.text || at.keys[0];
    if (name && !groups.has(name)) draft.intent(responseName(name), at.place);
  }
  const responses = new Map<string, Part>();
  for (const at of ANSWERS.flatMap(all)) {
    for (const name of at.keys) {
      if (responses.has(name)) draft.note(at.to(name).place, `a second ${JSON.stringify(name)} is left out.`);
      else responses.set(name, at.to(name));
    }
  }
  if (responses.size > 0) answer(responses, readFlows([...all('rules'), ...all('stories')], draft), draft);
  for (const file of files) {
    for (const key of file.keys.filter((key) => !READ.includes(key) && file.has(key))) {
      draft.note(file.to(key).place, `the section ${JSON.stringify(key)} is left out.`);
    }
  }
  if (responses.size > 0) return;
  for (const flow of [...all('rules'), ...all('stories')]) draft.note(flow.place, 'this is left out. Add --domain.');
}

function answer(responses: Map<string, Part>, flows: Map<string, string[]>, draft: Draft): void {
  const fallback = FALLBACKS.find((name) => responses.has(name));
  const [first] = responses.values();
  if (first && (fallback || flows.has(NOT_FOUND))) draft.intent(NOT_FOUND, first.place);
  const unused = new Map(responses);
  for (const { name, say, place } of draft.intents.values()) {
    const byName = name === NOT_FOUND ? fallback : `utter_${name}`;
    for (const utter of flows.get(name) ?? (byName && responses.has(byName) ? [byName] : [])) {
      const at = responses.get(utter);
      if (!at) draft.note(place, `${JSON.stringify(utter)} is in no domain file, and is left out.`);
      const variations = at ? readVariations(at, draft) : [];
      if (variations.length > 0) say.push(variations);
      unused.delete(utter);
    }
  }
  for (const [name, at] of unused) draft.note(at.place, `${JSON.stringify(name)} answers no intent, and is left out.`);
}
