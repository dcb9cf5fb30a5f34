import type { Place, Problem } from '../../errors.js';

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
  /** What could not be carried over. */
  readonly notes: Problem[] = [];

  intent(name: string, place: Place): Intent {
    const intent = this.intents.get(name) ?? { name, place, examples: new Set(), exact: new Set(), say: [] };
    this.intents.set(name, intent);
    return intent;
  }

  addValue(kind: Entity['kind'], name: string, place: Place, value?: string, spellings: readonly string[] = []): void {
    const key = `${kind} ${name}`;
    const entity: Entity = this.entities.get(key) ?? { kind, name, place, values: new Map() };
    this.entities.set(key, entity);
    if (value !== undefined) entity.values.set(value, new Set([...(entity.values.get(value) ?? []), ...spellings]));
  }

  note(place: Place, message: string): void {
    this.notes.push({ ...place, message });
  }

  setLanguage(written: string, place: Place): void {
    const tag = written.replaceAll('_', '-');
    const isTag = /^[a-z]{2,3}(-[a-z]{4})?(-([a-z]{2}|\d{3}))?$/i.test(tag);
    if (isTag) this.language ??= tag;
    if (this.language === tag) return;
    this.note(place, `the language ${JSON.stringify(written)} is left out. The bot uses ${this.language ?? 'en'}.`);
  }
}
