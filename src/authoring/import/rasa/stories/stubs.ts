import type { Place } from '../../../../errors.js';
import type { Draft } from '../../draft.js';
import type { Domain } from '../domain.js';
import type { Acts } from './acts.js';
import type { Flow } from './flows.js';
import { pythonClasses } from './python.js';

const MOST_NAMED = 4;

const some = (names: ReadonlySet<string>): string =>
  [...names].slice(0, MOST_NAMED).join(', ') + (names.size > MOST_NAMED ? ` and ${names.size - MOST_NAMED} more` : '');
const wordsOf = (name: string): string[] =>
  name
    .toLowerCase()
    .split(/[_\W]+/)
    .filter((word) => word.length > 2 && !/^(action|utter|validate|form|ask)$/.test(word));

/** Gives every custom action a stub, with a comment that holds what the project shows of it. */
export function describeStubs(
  flows: readonly Flow[],
  declared: ReadonlyMap<string, Place>,
  acts: Acts,
  domain: Domain,
  draft: Draft,
): void {
  for (const [name, place] of acts.places) if (name && acts.isCustom(name)) draft.stub(name, place);
  const [first] = declared.values();
  const classes = first && pythonClasses(first.file);
  const spare = [...domain.responses].filter(([name]) => !domain.used.has(name));
  const uses = usesIn(flows, domain);
  for (const [name, { place }] of draft.stubs) {
    const tell = (text: string): string => draft.stub(name, place, text);
    const python = classes?.get(name);
    const { after, slots } = uses.get(name) ?? {};
    const form = [...domain.forms.keys()].find((one) => name === `validate_${one}`);
    tell(`Stands for the Rasa action ${name}${python ? `, the class at ${python.where}` : ''}.`);
    if (after) tell(`The rules and stories run it after ${some(after)}.`);
    if (slots?.size) tell(`They show it setting ${[...slots].map((slot) => `vars.${slot}`).join(', ')}.`);
    const role = form
      ? `It checked the answers of ${form}. Name it, or a function for each slot, as a slot's \`validate\`.`
      : name.startsWith('action_ask_') && !after
        ? 'It asked for a slot, which now has an `ask`.'
        : 'Nothing in the bot calls it yet.';
    if (!acts.called.has(name)) tell(role);
    const words = new Set([name, ...(form ? domain.answersOf(form).keys() : [])].flatMap(wordsOf));
    for (const [utter, at] of spare) {
      const isSent = python
        ? new RegExp(`["']${utter.replace(/\W/g, '.')}["']`).test(python.source)
        : wordsOf(utter).some((word) => words.has(word));
      const text = at.items.map((one) => one.text || one.to('text').text).find(Boolean);
      if (isSent && text) tell(`It ${python ? 'sends' : 'may have sent'} ${utter}: ${JSON.stringify(text)}`);
    }
    draft.note(
      'stub',
      place,
      `${name} is a stub, which does nothing yet.${acts.called.has(name) ? '' : ` ${role}`}`,
      name,
    );
  }
}

/** For each action, the intents or forms that it follows, and the slots that follow it. */
function usesIn(flows: readonly Flow[], { forms }: Domain): Map<string, { after: Set<string>; slots: Set<string> }> {
  const uses = new Map<string, { after: Set<string>; slots: Set<string> }>();
  for (const { steps, name } of flows) {
    let causes = [`the start of "${name}"`];
    let slots: Set<string> | undefined;
    for (const options of steps) {
      if (options[0]?.kind === 'user') {
        causes = options.flatMap((step) => (step.kind === 'user' ? step.intent || step.text : []));
        slots = undefined;
      }
      for (const step of options) {
        if (step.kind === 'slots') for (const slot of step.values.keys()) slots?.add(slot);
        if (step.kind !== 'action') continue;
        const use = uses.get(step.name) ?? { after: new Set(), slots: new Set() };
        uses.set(step.name, use);
        for (const cause of causes) use.after.add(cause);
        slots = use.slots;
        if (forms.has(step.name)) causes = [step.name];
      }
    }
  }
  return uses;
}
