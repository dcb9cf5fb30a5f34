import { builtInTypes } from '../../values/built-in.js';
import { FREE_TEXT } from '../../values/entity.js';
import { wordsOf } from '../../values/entities/words.js';
import { compileCommand } from '../../match/commands/command.js';
import type { Draft, Entity } from './draft.js';

/** The bot's `entities`. What cannot be one is noted in the draft. */
export function entitiesOf(draft: Draft): Map<string, unknown> {
  const all = [...draft.entities.values()];
  const synonyms = new Map(all.filter(({ kind }) => kind === 'synonym').map((one) => [one.name, one]));
  const used = new Set<Entity>();
  const written = new Map<string, unknown>();
  const leaveOut = ({ kind, name, place }: Entity, why: string): void =>
    draft.note('entity', place, `the ${kind} ${JSON.stringify(name)} is left out: ${why}.`);

  for (const name of new Set(all.filter(({ kind }) => kind !== 'synonym').map((one) => one.name))) {
    const parts = all.filter((one) => one.name === name && one.kind !== 'synonym');
    const regex = parts.find(({ kind }) => kind === 'regex');
    if (name === FREE_TEXT || builtInTypes.has(name)) {
      for (const part of parts) leaveOut(part, 'a built-in type has that name');
    } else if (regex) {
      const source = [...regex.values.keys()].join('|');
      if (compiles(source)) written.set(name, { regex: source });
      else leaveOut(regex, 'JavaScript cannot read it');
      for (const part of parts) if (part !== regex && part.values.size > 0) leaveOut(part, 'a regex has that name');
    } else {
      const values = valuesOf(parts, synonyms, used);
      if (values.size > 0) written.set(name, values);
      else for (const part of parts) leaveOut(part, 'it has no values');
    }
  }
  for (const synonym of synonyms.values()) if (!used.has(synonym)) leaveOut(synonym, 'no entity has that value');
  return written;
}

/** Each value with its synonyms. A spelling that a synonym block claims goes to that block's value. */
function valuesOf(
  parts: readonly Entity[],
  synonyms: ReadonlyMap<string, Entity>,
  used: Set<Entity>,
): Map<string, string[]> {
  const claimed = new Map(
    [...synonyms.values()].flatMap(({ name, values }) => [...(values.get(name) ?? [])].map((text) => [text, name])),
  );
  const meanings = new Map<string, string>();
  for (const [listed, spellings] of parts.flatMap(({ values }) => [...values])) {
    const value = meanings.get(listed) ?? claimed.get(listed) ?? listed;
    const synonym = synonyms.get(value);
    if (synonym) used.add(synonym);
    for (const text of [value, listed, ...spellings, ...(synonym?.values.get(value) ?? [])]) {
      if (!meanings.has(text) && wordsOf(text).length > 0) meanings.set(text, value);
    }
  }
  const values = new Map<string, string[]>();
  for (const [text, value] of meanings)
    values.set(value, [...(values.get(value) ?? []), ...(text === value ? [] : [text])]);
  return values;
}

function compiles(source: string): boolean {
  try {
    return Boolean(compileCommand(source));
  } catch {
    return false;
  }
}
