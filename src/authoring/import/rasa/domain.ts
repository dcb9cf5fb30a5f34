import { isRecord } from '../../../record.js';
import type { Draft, Keys } from '../draft.js';
import type { Part } from '../part.js';
import { noteUnasked, readForm, type Form } from './forms.js';
import { keepUnlessCaptured, labelsByIntent, noteUnfilled, setsOf, teach } from './marks.js';
import { readNlu, responseName, type Label } from './nlu.js';
import type { Project } from './project.js';
import { noteGaps, readResponse } from './responses.js';
import { Slots, type Slot } from './slots.js';
import type { Source } from './source.js';
import { Vocabulary } from './vocabulary.js';

export type { Slot };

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
  /** The name that an entity has in `captures`. */
  captureOf(intent: string, label: Label): string;
  /** A message that validly answers each slot of the form, in the order of its questions. */
  answersOf(form: string): Map<string, string>;
  /** Whether all that the intent is for is to answer a form's question. */
  isFormAnswer(intent: string): boolean;
  /** Runs once the dialogue has been read. */
  finish(): void;
}

const nameOf = (at: Part): string => at.text || (at.keys[0] ?? '');

/** Puts the intents, with their examples, and the entities into the draft. */
export function readDomain(project: Project, draft: Draft): Domain {
  const nlu = readNlu(project.all('nlu'), draft);
  const steps = [...project.all('rules'), ...project.all('stories')]
    .flatMap((flow) => flow.to('steps').items)
    .flatMap((step) => [step, ...step.to('or').items]);
  const source: Source = {
    draft,
    nlu,
    slots: new Slots(project),
    vocabulary: new Vocabulary(nlu, draft),
    // Older domains say `templates`.
    responses: project.named('responses', 'templates'),
    actions: new Set(project.all('actions').map(nameOf)),
    told: new Set(steps.map((step) => step.to('intent').text)),
  };
  const inSteps = new Set(steps.map((step) => step.to('action').text));
  const named = steps.flatMap((step) => step.to('entities').items);
  teach(source, new Set(named.map((at) => at.to('entity').text || nameOf(at))));
  const groups = new Set([...draft.intents.keys()].flatMap((name) => /^[^/]+(?=\/)/.exec(name) ?? []));
  for (const at of project.all('intents')) {
    if (nameOf(at) && !groups.has(nameOf(at))) draft.intent(responseName(nameOf(at)), at.place);
  }
  const labels = labelsByIntent(source);
  const declared = project.named('forms');
  const forms = new Map([...declared].map(([name, at]) => [name, readForm(name, at, source)]));
  const says = new Map<string, unknown>();
  const used = new Set<string>();
  return {
    responses: source.responses,
    forms: declared,
    slots: source.slots.declared,
    used,
    sayOf(utter) {
      used.add(utter);
      if (!says.has(utter)) says.set(utter, readResponse(utter, source));
      return says.get(utter) === undefined ? [] : [{ say: says.get(utter) }];
    },
    formOf(name) {
      for (const utter of forms.get(name)?.utters ?? []) used.add(utter);
      return forms.get(name) ? { ...forms.get(name)?.keys } : undefined;
    },
    setsOf: (intent, form) => setsOf(intent, labels.get(intent) ?? [], source, form),
    captureOf: (intent, label) => source.slots.filledBy(label, intent) ?? label.entity,
    answersOf: (name) => forms.get(name)?.answers ?? new Map<string, string>(),
    isFormAnswer: (intent) => [...forms.values()].some((form) => form?.answering.has(intent)),
    finish() {
      source.vocabulary.finish();
      noteUnfilled(source, [...labels.values()].flat());
      const lists = [
        ...draft.intents.values(),
        ...[...draft.chains.values()].map(({ responses }) => ({ answers: responses })),
      ];
      for (const { answers = [] } of lists) (answers as Keys[]).forEach(keepUnlessCaptured);
      for (const [name, form] of forms) if (form) complete(draft.chains.get(name) ?? {}, form, draft);
      noteUnasked(used, source);
      for (const [name, at] of source.responses) {
        const why = inSteps.has(name) ? 'its rules and stories are' : 'no rule, story or form uses it';
        if (used.has(name)) noteGaps(name, at, source);
        else draft.note('response', at.place, `${JSON.stringify(name)} is left out, as ${why}.`, name);
      }
    },
  };
}

/** Adds to a form's chain what depends on the responses and the ending that the stories gave it. */
function complete(chain: Keys, { set, ignoring }: Form, draft: Draft): void {
  const responses = (chain.responses ?? []) as Keys[];
  const isHeard = ({ name }: Keys): boolean =>
    responses.some((one) => name && one.name === name) ||
    !!draft.intents.get(name as string)?.answers?.some(({ anywhere }) => anywhere);
  const added = ignoring.filter((one) => !isHeard(one));
  if (added.length > 0) chain.responses = [...responses, ...added];
  if (Object.keys(set).length === 0) return;
  const done = isRecord(chain.done) ? chain.done : { say: chain.done };
  const { set: own, ...rest } = done;
  chain.done = { set: { ...set, ...(own as Keys | undefined) }, ...rest };
}
