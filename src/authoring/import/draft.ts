import type { Place } from '../../errors.js';
import type { Kind, Note } from './notes.js';

/** Keys of the new bot, as they are written. An undefined value is left out. */
export type Keys = Record<string, unknown>;

/** `text` and `buttons` are Liquid templates. */
export interface Reply {
  readonly text: string;
  readonly buttons?: readonly string[];
}

export interface Intent {
  readonly name: string;
  readonly place: Place;
  readonly examples: Set<string>;
  /** Whole messages that must reach this intent, such as the title of a button. */
  readonly exact: Set<string>;
  /** The messages to send, each with its variations. */
  readonly say: Reply[][];
  /** Regexes, beside those for `exact`. */
  readonly commands: Set<string>;
  /** In place of `say`: the other keys of each response that has this name. */
  answers?: Keys[];
}

export interface Entity {
  readonly kind: 'entity' | 'synonym' | 'lookup' | 'regex';
  readonly name: string;
  readonly place: Place;
  /** Each value with its spellings. A regex is a value without any. */
  readonly values: Map<string, Set<string>>;
}

/** A bot on its way in, the same for every format. */
export class Draft {
  language?: string;
  readonly intents = new Map<string, Intent>();
  readonly entities = new Map<string, Entity>();
  /** Further keys at the top of the bot's file, such as `timeout`. */
  readonly settings: Keys = {};
  /** Chains and forms, by name. */
  readonly chains = new Map<string, Keys>();
  /** The actions that the owner has to write, each with the lines of its comment. */
  readonly stubs = new Map<string, { readonly place: Place; readonly about: Set<string> }>();
  /** Actions that only lead to a chain, with that chain. */
  readonly jumps = new Map<string, string>();
  /** Names for values that may be written more than once, by their JSON. */
  readonly anchors = new Map<string, string>();
  /** The `actions` of the test file. */
  readonly testStubs: Keys = Object.create(null) as Keys;
  readonly tests: { readonly comment?: string; readonly keys: Keys }[] = [];
  readonly counts: Record<string, { carried: number; of: number }> = {};
  /** What could not be carried over. */
  readonly notes: Note[] = [];

  intent(name: string, place: Place): Intent {
    const intent: Intent = this.intents.get(name) ?? {
      name,
      place,
      examples: new Set(),
      exact: new Set(),
      commands: new Set(),
      say: [],
    };
    this.intents.set(name, intent);
    return intent;
  }

  addValue(kind: Entity['kind'], name: string, place: Place, value?: string, spellings: readonly string[] = []): void {
    const key = `${kind} ${name}`;
    const entity: Entity = this.entities.get(key) ?? { kind, name, place, values: new Map() };
    this.entities.set(key, entity);
    if (value !== undefined) entity.values.set(value, new Set([...(entity.values.get(value) ?? []), ...spellings]));
  }

  /** Asks for a stub, and adds a sentence to its comment. Gives the name for an `action` key. */
  stub(name: string, place: Place, about?: string): string {
    const stub = this.stubs.get(name) ?? { place, about: new Set<string>() };
    this.stubs.set(name, stub);
    if (about) stub.about.add(about);
    return name;
  }

  count(what: string, carried: number, of: number): void {
    if (of > 0) this.counts[what] = { carried, of };
  }

  note(kind: Kind, place: Place, message: string, name?: string): void {
    this.notes.push({ ...place, message, kind, ...(name === undefined ? {} : { name }) });
  }

  setLanguage(written: string, place: Place): void {
    const tag = written.replaceAll('_', '-');
    const isTag = /^[a-z]{2,3}(-[a-z]{4})?(-([a-z]{2}|\d{3}))?$/i.test(tag);
    if (isTag) this.language ??= tag;
    if (this.language === tag) return;
    this.note(
      'setting',
      place,
      `the language ${JSON.stringify(written)} is left out. The bot uses ${this.language ?? 'en'}.`,
    );
  }
}
