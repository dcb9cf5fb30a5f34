import type { Draft } from './draft.js';
import type { Part } from './part.js';

export function readEntities(entities: Part, draft: Draft): void {
  for (const name of entities.keys) {
    const at = entities.to(name);
    const options = at.to('options');
    const regexes = at.text ? [at] : at.to('regex').items.filter(({ text }) => text);
    if (regexes.length > 0) addRegexes(name, regexes, draft);
    for (const value of options.keys) {
      const spellings = options.to(value).items.map(({ text }) => text);
      draft.addValue('entity', name, at.place, value, spellings);
    }
    for (const { place } of at.to('trim').items) {
      const fix = "Write it as a slot's `after` or `before`, or as a phrase.";
      draft.note('entity', place, `this trim rule of ${JSON.stringify(name)} is left out. ${fix}`, name);
    }
  }
}

/** An entity has one regex, so those of this corpus and of earlier ones are joined. */
function addRegexes(name: string, regexes: readonly Part[], draft: Draft): void {
  for (const { text, place } of regexes) {
    const note = (what: string): void => draft.note('entity', place, `this regex of "${name}" ${what}.`, name);
    const values = draft.entities.get(`regex ${name}`)?.values;
    const [earlier] = values?.keys() ?? [];
    try {
      const regex = regexOf(text);
      const joined = earlier === undefined ? regex : join(regexOf(earlier), regex, note);
      values?.clear();
      draft.addValue('regex', name, place, String(joined));
    } catch {
      note('is left out: it is not valid, alone or beside the others');
    }
  }
}

function regexOf(written: string): RegExp {
  const [, source = written, flags = 'i'] = /^\/(.+)\/([a-z]*)$/s.exec(written) ?? [];
  return new RegExp(source, flags.replace('g', ''));
}

function join(first: RegExp, second: RegExp, note: (what: string) => void): RegExp {
  if (first.source === second.source) return first;
  const groups = (new RegExp(`${first.source}|`, first.flags).exec('')?.length ?? 1) - 1;
  const source = second.source.replace(/\\([1-9]\d*|[^])/g, (whole, escaped: string) =>
    /^[1-9]/.test(escaped) ? `\\${Number(escaped) + groups}` : whole,
  );
  const joined = new RegExp(`${first.source}|${source}`, [...new Set(first.flags + second.flags)].join(''));
  if (first.flags !== second.flags) note(`differs from the others in its flags, and all now have "${joined.flags}"`);
  return joined;
}
