import type { Draft } from './draft.js';
import type { Part } from './part.js';
import { responseName } from './rasa-nlu.js';

/** The `utter_` responses that follow each intent. The first flow to give an intent some wins. */
export function readFlows(flows: readonly Part[], draft: Draft): Map<string, string[]> {
  const answers = new Map<string, string[]>();
  for (const flow of flows) {
    if (flow.has('condition')) {
      draft.note(flow.place, 'this rule has a condition, and is left out. Write it with `when`.');
      continue;
    }
    const turns = turnsOf(flow, draft);
    if (turns.length > 1) draft.note(flow.place, 'the order of these turns is left out. Write it as a chain.');
    for (const { step, utters } of turns.filter((turn) => turn.utters.length > 0)) {
      for (const at of step.has('or') ? step.to('or').items : [step]) {
        const name = responseName(at.to('intent').text);
        const earlier = answers.get(name);
        if (name && !earlier) answers.set(name, utters);
        if (earlier && earlier.join() !== utters.join()) {
          draft.note(at.place, `${JSON.stringify(name)} already has an answer, so this one is left out.`);
        }
      }
    }
  }
  return answers;
}

function turnsOf(flow: Part, draft: Draft): { step: Part; utters: string[] }[] {
  const turns: { step: Part; utters: string[] }[] = [];
  let open: string[] | undefined;
  for (const step of flow.to('steps').items) {
    const action = step.to('action').text;
    if (step.has('intent') || step.has('or')) {
      open = [];
      turns.push({ step, utters: open });
    } else if (open && action.startsWith('utter_')) {
      open.push(action);
    } else {
      // What follows a form or a custom action depends on it.
      open = undefined;
      draft.note(step.place, `the step ${JSON.stringify(action || (step.keys[0] ?? ''))} is left out.`);
    }
  }
  return turns;
}
