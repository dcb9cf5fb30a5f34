import { destinationOf } from '../../engine/dialogue/machine.js';
import { allResponses, neverAnswers, withSteps, type List, type Model, type Response } from '../../engine/model.js';
import type { Code } from './code.js';
import { error, info, quote, warning, type Finding } from './finding.js';

/** Finds the responses that can give no reply, and the actions that are still stubs. */
export function checkReplies({ lists }: Model, code: Code | undefined): Finding[] {
  return lists.flatMap((list) => [
    ...allResponses(list)
      // A `giveUp` that nobody wrote repeats commandNotFound, which is checked itself.
      .filter((response) => !neverAnswers(response) && !(response === list.giveUp && response.place === list.place))
      .flatMap((response) => checkResponse(response, list, code)),
    ...(list.form?.slots ?? []).flatMap(({ validate, place }) =>
      isStub(validate, code) ? warning('stub', place, stillStub(String(validate))) : [],
    ),
  ]);
}

function isStub(name: unknown, code: Code | undefined): boolean {
  const action = typeof name === 'string' ? code?.actions.get(name) : undefined;
  return action !== undefined && 'todo' in action && typeof action.todo === 'string';
}

const stillStub = (name: string): string => `the action ${quote(name)} is still a stub. Write it.`;

function checkResponse(response: Response, list: List, code: Code | undefined): Finding[] {
  const { place } = response;
  const actions = withSteps(response).flatMap(({ action }) => action ?? []);
  const stubs = actions.filter((action) => isStub(action, code)).map(String);
  // One that no module exports has its own error.
  if (speaks(response, list) || (code && actions.length > stubs.length)) {
    return stubs.map((name) => warning('stub', place, stillStub(name)));
  }
  const silent = `${subjectOf(response, list)} gives no reply`;
  if (stubs[0]) return [error('no-reply', place, `${silent}: ${stillStub(stubs[0])}`)];
  const fix = actions[0] ? ` without its action ${quote(String(actions[0]))}.` : '. Give it a "say".';
  return [info('no-reply', place, silent + fix)];
}

function speaks(response: Response, list: List): boolean {
  if (withSteps(response).some(({ say }) => say.length > 0)) return true;
  if (response.read || response.later?.length || response.handOff) return true;
  // A form asks its question when it starts, and again when it goes on.
  const destination = destinationOf(response);
  return Boolean((destination === 'stay' ? list : destination === 'end' ? undefined : destination)?.form);
}

function subjectOf(response: Response, { name, form, giveUp }: List): string {
  const [key] = Object.entries({ done: form?.done, declined: form?.declined, giveUp }).find(
    ([, ending]) => ending === response,
  ) ?? [''];
  return key ? `the "${key}" of ${quote(name)}` : quote(response.name);
}
