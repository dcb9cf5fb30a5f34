import type { Draft, Intent } from './draft.js';
import { withVariables } from './liquid-text.js';
import type { Part } from './part.js';

const VARIABLE = /\{\{\s*([\p{L}_][\p{L}\p{N}_]*)\s*\}\}/u;
const CHOICE = /\((?=[^()|]+\|[^()])([^()]+)\)/;
const MOST_WORDINGS = 100;
/** A condition that holds while its variable has no value. */
const WHILE_UNSET = /^(?:!\s*(\w+)|(\w+)\s*(?:===?\s*undefined|!==?\s*(?:true|'[^']*'|"[^"]*")))$/;

/** Gives an intent its answers, and returns how many came over. */
export function readAnswers(intent: Intent, answers: readonly Part[], draft: Draft): number {
  // By the condition under which they have no gaps.
  const texts = new Map<string, Set<string>>();
  let carried = 0;
  for (const at of answers) {
    const wordings = wordingsOf(at, intent, draft);
    if (wordings.length > 0) carried++;
    for (const wording of wordings) {
      const needs = new Set<string>();
      const text = withVariables(wording, VARIABLE, (name) => needs.add(name));
      for (const name of needs) {
        const message = `this answer is not said until something sets vars.${name}. Use \`set\`.`;
        draft.note('changed', at.place, message, intent.name);
      }
      const when = [...needs].map((name) => (/^\w+$/.test(name) ? `vars.${name}` : `vars["${name}"]`)).join(' and ');
      texts.set(when, (texts.get(when) ?? new Set<string>()).add(text));
    }
  }
  const plain = texts.get('');
  if (texts.size > (plain ? 1 : 0)) {
    intent.answers = [...texts]
      .sort(([a], [b]) => b.length - a.length)
      .map(([when, [...all]]) => ({ when: when || undefined, say: all.length > 1 ? { oneOf: all } : all[0] }));
  } else if (plain) intent.say[0] = Array.from(plain, (text) => ({ text }));
  return carried;
}

function wordingsOf(at: Part, { name }: Intent, draft: Draft): string[] {
  const leaveOut = (why: string): string[] => {
    draft.note('response', at.place, `this answer is left out: ${why}.`, name);
    return [];
  };
  const text = at.text || at.to('answer').text;
  if (!text) return leaveOut('it is not a text');
  if (text.startsWith('/') && !/\s/.test(text)) return leaveOut('it starts a dialog. Write that as a chain');
  if (text.split(VARIABLE).some((piece) => piece.includes('{{'))) {
    return leaveOut('it has an expression in {{ }}. Rewrite that in Liquid');
  }
  const condition = at.to('opts').text || at.to('opts').to('condition').text;
  if (condition) {
    const [, negated, variable = negated] = WHILE_UNSET.exec(condition) ?? [];
    const isEntity = [...draft.entities.values()].some((entity) => entity.name === variable);
    if (!variable || isEntity) return leaveOut('its "opts" is a condition. Write that as `when`');
    draft.note('changed', at.place, `"opts" is left out, as nothing sets ${variable}. Write it as \`when\`.`, name);
  }
  const wordings = spellOut(text);
  if (wordings.length > MOST_WORDINGS) {
    draft.note('changed', at.place, `only ${MOST_WORDINGS} of this answer's wordings are kept.`, name);
  }
  return wordings.slice(0, MOST_WORDINGS);
}

/** "(Hi|Hello) there" as each text that it can be, the innermost brackets first. Stops just past the limit. */
function spellOut(text: string): string[] {
  const done = new Set<string>();
  const waiting = [text];
  for (let tries = 0; done.size <= MOST_WORDINGS && tries < MOST_WORDINGS ** 2; tries++) {
    const next = waiting.pop();
    if (next === undefined) break;
    const options = CHOICE.exec(next)?.[1]?.split('|');
    if (options) waiting.push(...options.reverse().map((option) => next.replace(CHOICE, () => option)));
    else if (next.trim()) done.add(next.trim());
  }
  return [...done];
}
