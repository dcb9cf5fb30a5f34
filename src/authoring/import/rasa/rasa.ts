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
];

export function readRasa(files: readonly Part[], draft: Draft): void {
  if (files.length === 0) return;
  const project = new Project(files);
  for (const at of project.all('language')) draft.setLanguage(at.text, at.place);
  const domain = readDomain(project, draft);
  readDialogue(project, domain, draft);
  domain.finish();
  for (const file of files) {
    for (const key of file.keys.filter((key) => !READ.includes(key) && file.has(key))) {
      draft.note('setting', file.to(key).place, `the section ${JSON.stringify(key)} is left out.`, key);
    }
  }
}
