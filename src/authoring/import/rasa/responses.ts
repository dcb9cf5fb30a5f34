import type { Draft, Reply } from '../draft.js';
import { withVariables } from '../liquid-text.js';
import type { Part } from '../part.js';
import { responseName } from './nlu.js';

const SLOT = /(?<!\{)\{([\p{L}_][\p{L}\p{N}_-]*)\}/u;

/** The variations of one `utter_` response. */
export function readVariations(at: Part, draft: Draft): Reply[] {
  const general = at.items.filter((item) => !item.has('condition') && !item.has('channel'));
  const kept = general.length > 0 ? general : at.items.slice(0, 1);
  return at.items.flatMap((item) => {
    const isKept = kept.some(({ value }) => value === item.value);
    for (const key of item.keys.filter((key) => !['text', 'buttons', 'id'].includes(key))) {
      draft.note(
        'changed',
        item.to(key).place,
        `${JSON.stringify(key)} is left out${isKept ? '' : ', with its variation'}.`,
      );
    }
    if (!isKept) return [];
    const written = item.text ? item : item.to('text');
    if (!written.text) {
      draft.note('changed', item.place, 'this variation has no text, and is left out.');
      return [];
    }
    const buttons = item.to('buttons').items.flatMap((button) => readButton(button, draft));
    return [{ text: template(written, draft), buttons }];
  });
}

function template(at: Part, draft: Draft): string {
  return withVariables(at.text, SLOT, (name) =>
    draft.note('changed', at.place, `nothing sets vars.${name} yet. Use \`set\`.`),
  );
}

/** A click sends the title, so the title has to reach what the payload named. */
function readButton(button: Part, draft: Draft): string[] {
  const title = button.to('title').text;
  if (!title) {
    draft.note('changed', button.place, 'this button has no title, and is left out.');
    return [];
  }
  const payload = button.to('payload').text;
  const [, name, rest] = /^\/([^{(\s]+)(.*)$/s.exec(payload) ?? [];
  const intent = name === undefined || SLOT.test(title) ? undefined : draft.intents.get(responseName(name));
  const isTaken = [...draft.intents.values()].some(
    (other) => other !== intent && [...other.exact].some((text) => text.toLowerCase() === title.toLowerCase()),
  );
  if (intent && !isTaken) {
    intent.exact.add(title);
    if (rest) draft.note('changed', button.place, 'the entities in this payload are left out.');
  } else if (payload && payload !== title) {
    draft.note(
      'changed',
      button.place,
      `the payload ${JSON.stringify(payload)} is left out. The button sends its title.`,
    );
  }
  return [template(button.to('title'), draft)];
}
