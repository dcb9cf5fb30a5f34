import type { Place } from '../../../errors.js';
import type { Draft, Keys } from '../draft.js';
import type { Part } from '../part.js';
import { readNlu, responseName } from './nlu.js';
import type { Project } from './project.js';
import { readVariations } from './responses.js';

export interface Slot {
  /** Rasa's: text, bool, categorical, float, list or any. */
  readonly type: string;
  readonly initial?: unknown;
  /** Whether stories and rules may branch on it. */
  readonly influences: boolean;
}

/** What the rules and stories need to know of the domain and the NLU data. */
export interface Domain {
  readonly responses: ReadonlyMap<string, Part>;
  readonly forms: ReadonlyMap<string, Part>;
  readonly slots: ReadonlyMap<string, Slot>;
  /** The responses that `sayOf` or a form has used. The others are listed at the end. */
  readonly used: Set<string>;
  /** A response as steps, each `{ when?, say }`. None if it has nothing that can be sent. */
  sayOf(utter: string): Keys[];
  /** A form's chain without `done`. Its own `responses`, if any, go before those that the stories add. */
  formOf(name: string): Keys | undefined;
  /** The `set` of a response to this intent. `form` is the form that the response opens. */
  setsOf(intent: string, form?: string): Keys | undefined;
  /** A message that validly answers each slot of the form, in the order of its questions. */
  answersOf(form: string): Map<string, string>;
  /** Runs once the dialogue has been read. */
  finish(): void;
}

/** Puts the intents, with their examples, and the entities into the draft. */
export function readDomain(project: Project, draft: Draft): Domain {
  for (const item of project.all('nlu')) readNlu(item, draft);
  const groups = new Set([...draft.intents.keys()].flatMap((name) => /^[^/]+(?=\/)/.exec(name) ?? []));
  for (const at of project.all('intents')) {
    const name = at.text || at.keys[0];
    if (name && !groups.has(name)) draft.intent(responseName(name), at.place);
  }
  // Older domains say `templates`.
  const responses = project.named('responses', 'templates');
  const used = new Set<string>();
  const slots = [...project.named('slots')].map(([name, at]): [string, Slot] => {
    const type = at.to('type').text;
    const influences =
      !['any', 'unfeaturized'].includes(type) && String(at.to('influence_conversation').value) !== 'false';
    return [name, { type, influences, initial: at.to('initial_value').value ?? undefined }];
  });
  const leaveOut = (name: string, place: Place): void =>
    draft.note('response', place, `${JSON.stringify(name)} is used by no rule, story or form, and is left out.`, name);
  return {
    responses,
    forms: project.named('forms'),
    slots: new Map(slots),
    used,
    sayOf(utter) {
      used.add(utter);
      const at = responses.get(utter);
      const replies = (at ? readVariations(at, draft) : []).map((reply) =>
        reply.buttons?.length ? reply : reply.text,
      );
      return replies.length === 0 ? [] : [{ say: replies.length === 1 ? replies[0] : { oneOf: replies } }];
    },
    formOf: () => undefined,
    setsOf: () => undefined,
    answersOf: () => new Map(),
    finish() {
      for (const [name, at] of responses) if (!used.has(name)) leaveOut(name, at.place);
    },
  };
}
