import path from 'node:path';
import type { Draft } from '../draft.js';
import type { Part } from '../part.js';
import { readDialogue } from './dialogue.js';
import { readDomain } from './domain.js';
import { Project } from './project.js';

const READ = [
  'version',
  'recipe',
  'assistant_id',
  'language',
  'nlu',
  'intents',
  'rules',
  'stories',
  'responses',
  'templates',
  'actions',
  'forms',
  'slots',
  'entities',
  'config',
  'session_config',
];

/** Test data is told by its file's name, or by a folder that does not hold the whole project. */
function isTest({ place }: Part, all: readonly Part[]): boolean {
  const folder = /^.*(^|[\\/])tests?[\\/]/s.exec(path.resolve(place.file))?.[0];
  const isApart = folder !== undefined && all.some((other) => !path.resolve(other.place.file).startsWith(folder));
  return all.length > 1 && (isApart || path.basename(place.file).startsWith('test_'));
}

function readSessions(at: Part, draft: Draft): void {
  const minutes = Number(at.to('session_expiration_time').value);
  if (minutes > 0 && Number.isFinite(minutes)) draft.settings.timeout = `${Math.ceil(minutes)}m`;
  const carry = at.to('carry_over_slots_to_new_session');
  if (/^false$/i.test(carry.text))
    draft.note(
      'setting',
      carry.place,
      'variables outlast the timeout here. `limits.sessionLife` forgets them.',
      'carry_over_slots_to_new_session',
    );
}

export function readRasa(all: readonly Part[], draft: Draft): void {
  if (all.length === 0) return;
  const files = all.filter((file) => !isTest(file, all));
  const project = new Project(files);
  for (const at of project.all('language')) draft.setLanguage(at.text, at.place);
  const domain = readDomain(project, draft);
  for (const at of project.all('session_config')) readSessions(at, draft);
  draft.count('intents', draft.intents.size, draft.intents.size);
  readDialogue(project, new Project(all.filter((file) => !files.includes(file))), domain, draft);
  domain.finish();
  const responses = [...domain.responses.keys()];
  draft.count('responses', responses.filter((name) => domain.used.has(name)).length, responses.length);
  for (const file of files) {
    for (const key of file.keys.filter((key) => !READ.includes(key) && file.has(key))) {
      draft.note('setting', file.to(key).place, `the section ${JSON.stringify(key)} is left out.`, key);
    }
  }
}
