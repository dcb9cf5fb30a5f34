import { compileCommand } from '../../../match/commands/command.js';
import { Message } from '../../../match/message.js';
import { builtInTypes } from '../../../values/built-in.js';
import { FREE_TEXT, type EntityMatch } from '../../../values/entity.js';
import type { Place } from '../../../errors.js';
import type { Draft } from '../draft.js';
import type { Nlu } from './nlu.js';
import { fromPython } from './python-regex.js';

/** All that the training data says of one entity. */
export interface Known {
  readonly place: Place;
  readonly marked: Set<string>;
  /** Each spelling, marked, looked up or a synonym, with its value. */
  readonly values: Map<string, string>;
  readonly regexes: string[];
}

/** Rasa's entities, and the entities of ours that are made from them. */
export class Vocabulary {
  readonly entities = new Map<string, Known>();
  /** Rasa applies a synonym to every entity, whatever its case. */
  readonly #meanings = new Map<string, string>();
  readonly #spellings = new Map<string, Set<string>>();
  readonly #used = new Set<string>();

  constructor(
    private readonly nlu: Nlu,
    private readonly draft: Draft,
  ) {
    const marks = [...nlu.intents.values()].flatMap(({ place, examples }) =>
      examples.flat().flatMap(({ text, labels }) => labels.map((label) => ({ ...label, text: text.trim(), place }))),
    );
    for (const { text, value } of marks) if (value && value !== text) this.#addSynonym(text, value);
    for (const [value, { texts }] of nlu.synonym) for (const text of texts) this.#addSynonym(text, value);
    for (const { entity, text, value, place } of marks) {
      const known = this.#known(entity, place);
      known.marked.add(text);
      this.spell(known.values, text, value);
    }
    for (const [name, { place, texts }] of nlu.lookup) {
      for (const text of texts) this.spell(this.#known(name, place).values, text);
    }
    for (const [name, { place, texts }] of nlu.regex) {
      for (const text of texts) {
        if (compiles(fromPython(text))) this.#known(name, place).regexes.push(fromPython(text));
        else draft.note('entity', place, `the regex ${text} is left out: JavaScript cannot read it.`, name);
      }
    }
  }

  /** Adds a spelling, its value, and that value's other synonyms. */
  spell(values: Map<string, string>, text: string, given?: string): void {
    const value = given ?? this.#meanings.get(text.toLowerCase()) ?? text;
    this.#used.add(value.toLowerCase());
    if (!values.has(text) || given) values.set(text, value);
    for (const other of this.#spellings.get(value.toLowerCase()) ?? []) {
      if (!values.has(other)) values.set(other, this.#meanings.get(other.toLowerCase()) ?? value);
    }
  }

  /** What a built-in type reads in a text. */
  read(type: string, text: string): unknown {
    return this.#find(type, text)?.value;
  }

  /** Whether the text is one value of a built-in type, and nothing else. */
  fits(type: string, text: string): boolean {
    const match = this.#find(type, text);
    return match?.start === 0 && match.end === text.length;
  }

  /** Writes a list as an entity, and gives its name. */
  list(name: string, place: Place, values: ReadonlyMap<string, string>): string {
    const free = freeName(name);
    for (const [text, value] of values) this.draft.addValue('entity', free, place, value, [text]);
    return free;
  }

  /** Writes regexes as an entity that finds whole values, so not five digits among six. */
  regex(name: string, place: Place, sources: readonly string[]): string {
    const free = freeName(name);
    const whole = sources.length === 1 && /^(\\b|\^)[^|]*(\\b|\$)$/.test(sources.join());
    const source = whole ? sources.join() : `(?<![a-z\\d])(?:${sources.join('|')})(?![a-z\\d])`;
    this.draft.addValue('regex', free, place, source);
    return free;
  }

  /** Writes the entities that no form has asked for, which still help the tagger, and lists what is left. */
  finish(): void {
    const written = new Set([...this.draft.entities.values()].map(({ name }) => name));
    for (const [name, { place, values, regexes }] of this.entities) {
      if (written.has(freeName(name)) || (builtInTypes.has(name) && !this.nlu.lookup.has(name))) continue;
      if (regexes.length > 0 && !this.nlu.lookup.has(name)) this.regex(name, place, regexes);
      // The tagger learns marked values by itself, and a list of them would only slow its training.
      else if (this.nlu.lookup.has(name) || [...values].some(([text, value]) => text !== value))
        this.list(name, place, values);
    }
    for (const [name, { place }] of this.nlu.synonym) {
      const message = `the synonym ${JSON.stringify(name)} is left out: no entity has that value.`;
      if (!this.#used.has(name.toLowerCase())) this.draft.note('entity', place, message, name);
    }
  }

  #find(type: string, text: string): EntityMatch | undefined {
    const context = { language: this.draft.language ?? 'en', now: 0, client: {}, asked: true };
    return builtInTypes.get(type)?.(new Message(text), context)[0];
  }

  #addSynonym(text: string, value: string): void {
    this.#meanings.set(text.toLowerCase(), value);
    this.#spellings.set(value.toLowerCase(), (this.#spellings.get(value.toLowerCase()) ?? new Set<string>()).add(text));
  }

  #known(name: string, place: Place): Known {
    const known = this.entities.get(name) ?? { place, marked: new Set(), values: new Map(), regexes: [] };
    this.entities.set(name, known);
    return known;
  }
}

const freeName = (name: string): string => (name === FREE_TEXT || builtInTypes.has(name) ? `own_${name}` : name);

function compiles(source: string): boolean {
  try {
    return Boolean(compileCommand(`(?:${source})`));
  } catch {
    return false;
  }
}
