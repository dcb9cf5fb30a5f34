import type { Place } from '../../../../errors.js';
import type { Part } from '../../part.js';

/** By name. `null` is unset, and `undefined` is set to a value that the story does not give. */
export type Values = ReadonlyMap<string, unknown>;

export type Step = { readonly place: Place } & (
  | { readonly kind: 'user'; readonly intent: string; readonly text: string; readonly entities: Values }
  | { readonly kind: 'action' | 'bot' | 'loop' | 'unknown'; readonly name: string }
  | { readonly kind: 'slots'; readonly values: Values }
  | { readonly kind: 'checkpoint'; readonly name: string; readonly values: Values }
);

/** A rule or a story. */
export interface Flow {
  readonly name: string;
  readonly place: Place;
  readonly isRule: boolean;
  /** A rule's conditions come first. Each step is a list of alternatives. */
  readonly steps: readonly (readonly Step[])[];
  readonly isOnlyAtStart: boolean;
  /** Whether the bot has no more to say after the last step. */
  readonly waits: boolean;
}

const isNull = (value: unknown): boolean =>
  value === null || (typeof value === 'string' && /^(null|none|~|)$/i.test(value));
const flagOf = ({ value }: Part): string =>
  typeof value === 'string' || typeof value === 'boolean' ? String(value).toLowerCase() : '';

export function readFlow(at: Part, isRule: boolean): Flow {
  const steps: Step[][] = [];
  for (const step of [...at.to('condition').items, ...at.to('steps').items]) {
    const options = (step.has('or') ? step.to('or').items : [step]).map(readStep);
    const last = steps.at(-1);
    const [said, meant] = last?.length === 1 && options.length === 1 ? [...last, ...options] : [];
    // Checkpoints in a row are several ways in, or several ways on.
    if (options[0]?.kind === 'checkpoint' && last?.[0]?.kind === 'checkpoint') last.push(...options);
    // A dash too many parts a message from its intent.
    else if (said?.kind === 'user' && !said.intent && meant?.kind === 'user' && !meant.text)
      last?.splice(0, 1, { ...meant, text: said.text, entities: new Map([...said.entities, ...meant.entities]) });
    else steps.push(options);
  }
  return {
    name: at.to(isRule ? 'rule' : 'story').text || 'unnamed',
    place: at.place,
    isRule,
    steps,
    isOnlyAtStart: flagOf(at.to('conversation_start')) === 'true',
    waits: flagOf(at.to('wait_for_user_input')) !== 'false',
  };
}

function readStep(at: Part): Step {
  const { place, keys } = at;
  if (at.has('intent') || at.has('user')) {
    const intent = at.to('intent').text.replace(/^\/|\{.*/gs, '');
    return { kind: 'user', place, intent, text: at.to('user').text, entities: valuesOf(at.to('entities')) };
  }
  for (const kind of ['action', 'bot'] as const) if (at.has(kind)) return { kind, place, name: at.to(kind).text };
  const values = valuesOf(at.to('slot_was_set'));
  if (at.has('checkpoint')) return { kind: 'checkpoint', place, name: at.to('checkpoint').text, values };
  if (keys.includes('slot_was_set')) return { kind: 'slots', place, values };
  if (!keys.includes('active_loop')) return { kind: 'unknown', place, name: keys[0] ?? at.text };
  const name = at.to('active_loop').text;
  return { kind: 'loop', place, name: isNull(name) ? '' : name };
}

function valuesOf(list: Part): Values {
  return new Map(
    list.items.flatMap((item): [string, unknown][] => {
      if (item.text) return [[item.text, undefined]];
      if (item.has('entity')) return [[item.to('entity').text, item.to('value').value ?? undefined]];
      const names = item.keys.filter((key, index) => index === 0 || !['role', 'group'].includes(key));
      return names.map((name) => [name, isNull(item.to(name).value) ? null : item.to(name).value]);
    }),
  );
}
