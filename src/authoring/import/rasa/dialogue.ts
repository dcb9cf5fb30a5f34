import type { Draft } from '../draft.js';
import type { Domain } from './domain.js';
import type { Project } from './project.js';

/** Gives each intent the response or form that first follows it. */
export function readDialogue(project: Project, domain: Domain, draft: Draft): void {
  for (const name of domain.forms.keys()) {
    const form = domain.formOf(name);
    if (form) draft.chains.set(name, form);
  }
  for (const flow of [...project.all('rules'), ...project.all('stories')]) {
    const [first, second] = flow.to('steps').items;
    const intent = draft.intents.get(first?.to('intent').text ?? '');
    const action = second?.to('action').text ?? '';
    if (!intent || flow.has('condition')) continue;
    if (draft.chains.has(action)) intent.answers ??= [{ set: domain.setsOf(intent.name, action), next: action }];
    else if (domain.responses.has(action)) intent.answers ??= domain.sayOf(action);
  }
}
