import type { Place } from '../../../errors.js';
import { Message } from '../../../match/message.js';
import { regexFinder } from '../../../values/entities/regex.js';
import type { Keys } from '../draft.js';
import { plainText } from './nlu.js';
import { escapeRegex } from './python-regex.js';
import { DIGITS, areCodes, shapeOf } from './shape.js';
import { MONEY, scalarOf, textsOf, type Mapping } from './slots.js';
import type { Source } from './source.js';
import type { Known } from './vocabulary.js';

/** Duckling's and spaCy's entities. */
const EXTRACTED = new Map(
  Object.entries({
    number: ['number', 'CARDINAL', 'distance', 'temperature', 'volume', 'quantity'],
    money: MONEY,
    ordinal: ['ordinal', 'ORDINAL'],
    email: ['email'],
    phone: ['phone-number'],
    url: ['url'],
    duration: ['duration'],
    name: ['PERSON', 'PER'],
    date: ['time', 'DATE'],
    time: ['TIME'],
  }).flatMap(([type, entities]) => entities.map((entity) => [entity, type] as const)),
);

export interface SlotType {
  readonly keys: Keys;
  /** Whether it takes words that it has never seen. */
  readonly isFree?: boolean;
  /** Whether only values of one shape make sense in it, such as an address. */
  readonly isStrict?: boolean;
  readonly truths?: ReadonlyMap<string, boolean>;
  /** A value that it takes, if its type does not say. */
  readonly sample?: string;
}

export interface Asked {
  readonly form: string;
  readonly slot: string;
  readonly place: Place;
  readonly mappings: readonly Mapping[];
  readonly question: string;
  /** The values that its buttons send. */
  readonly offered: readonly string[];
}

/** Whether an intent is a yes or a no, by most of its examples or else by Rasa's usual names. */
export function truthOf(intent: string, { nlu, vocabulary }: Source): boolean | undefined {
  if (intent === 'affirm' || intent === 'deny') return intent === 'affirm';
  const read = (nlu.intents.get(intent)?.examples ?? []).map((one) => vocabulary.read('boolean', plainText(one)));
  return [true, false].find((truth) => read.filter((one) => one === truth).length > read.length / 2);
}

export function typeOf(asked: Asked, source: Source): SlotType {
  const { slot, mappings, offered, place } = asked;
  const { vocabulary, slots } = source;
  const declared = slots.declared.get(slot);
  const many = declared?.type === 'list' || undefined;
  const entities = [...new Set(mappings.flatMap(({ type, entity }) => (type === 'from_entity' && entity) || []))];
  const byIntent = mappings.filter(({ type, value }) => type === 'from_intent' && value !== undefined);
  const truths = truthsOf(byIntent, source);
  if (declared?.type === 'bool' || (truths && entities.length === 0)) return { keys: { type: 'boolean' }, truths };

  const marked = entities.flatMap((entity) => [...(vocabulary.entities.get(entity)?.marked ?? [])]);
  const known = entities.flatMap((entity) => vocabulary.entities.get(entity) ?? []);
  const takesText = mappings.length === 0 || mappings.some(({ type }) => type === 'from_text' || type === 'custom');
  // Synonyms and regexes say more than the values' shape does.
  const isPlain = known.every((one) => one.regexes.length === 0 && [...one.values].every(([a, b]) => a === b));
  const shown = isPlain && marked.length > 0 ? [...known.flatMap((one) => [...one.values.keys()]), ...offered] : [];
  const shape = shapeOf(entities.join(), shown, (type, text) => vocabulary.fits(type, text));
  const usual = slots.isMoney(slot) ? 'money' : entities.map((one) => extractedAs(one, asked, source)).find(Boolean);
  const isCode = !shape && (usual ?? 'number') === 'number' && areCodes(shown);
  if (isCode && declared?.type !== 'float' && declared?.type !== 'categorical') {
    const type = vocabulary.regex('digits', place, [DIGITS]);
    return { keys: { type, open: takesText || undefined, many }, isStrict: !takesText, sample: marked[0] };
  }
  const extracted = usual ?? shape;
  if (declared?.type === 'float' || (extracted && declared?.type !== 'categorical')) {
    const type = declared?.type === 'float' && extracted !== 'money' ? 'number' : extracted;
    const [min, max] = ['min_value', 'max_value'].map((key) => declared && scalarOf(declared.at.to(key)));
    // Rasa writes 0 and 1 where nobody chose any.
    const bounds = Number(min ?? 0) === 0 && Number(max) === 1 ? {} : { min, max };
    const note = (message: string): void =>
      source.draft.note('slot', place, `${JSON.stringify(slot)} ${message}`, slot);
    if (!usual && type === shape) note(`has the type ${type}, as its examples do, and takes nothing else.`);
    if (bounds.min ?? bounds.max) note('refuses values beyond its `min` and `max`, which Rasa did not.');
    // Rasa has learnt "the full balance" beside Duckling's amounts.
    const open = declared?.type !== 'float' && marked.some((text) => vocabulary.read(type ?? '', text) === undefined);
    return {
      keys: { type, ...bounds, open: (open && (type === 'number' || type === 'money')) || undefined, many },
      isStrict: true,
    };
  }

  const categories = declared?.type === 'categorical' ? textsOf(declared.at.to('values')) : [];
  const values = new Map(known.flatMap((one) => [...one.values]));
  const own = [...categories.filter((value) => value !== '__other__'), ...offered].filter((one) => !values.has(one));
  const name =
    entities.length === 1 && known.length === 1 && categories.length === 0 ? entities.join() : `${slot}_value`;
  const regexes = known.flatMap((one) => one.regexes);
  const hasSynonyms = [...values].some(([text, value]) => text !== value);
  if (regexes.length > 0 && categories.length === 0 && !hasSynonyms && known.every(fitsRegexes)) {
    const listed = [...values.keys(), ...own].filter((text) => !matches(regexes, text)).map(escapeRegex);
    const type = vocabulary.regex(name, place, [...regexes, ...listed]);
    return {
      keys: { type, open: takesText || undefined, many },
      isStrict: !takesText,
      sample: [...values.keys(), ...own][0],
    };
  }
  for (const value of own) vocabulary.spell(values, value, value);
  if (entities.length === 0 && !takesText) for (const { value = '' } of byIntent) values.set(value, value);
  // A category is spelt as the domain has it.
  for (const [text, value] of values) {
    values.set(text, categories.find((one) => one.toLowerCase() === value.toLowerCase()) ?? value);
  }
  const [sample] = values.keys();
  const isList = categories.length > 0 || hasSynonyms || !takesText;
  if (sample === undefined || !isList) return { keys: { many }, isFree: true, sample };
  if (regexes.length > 0) {
    const message = `the regex of ${JSON.stringify(slot)} is left out: the slot also takes values that do not fit it.`;
    source.draft.note('entity', place, message, slot);
  }
  const open = (categories.length === 0 && entities.length > 0) || takesText || undefined;
  return { keys: { type: vocabulary.list(name, place, values), open, many }, isFree: open, sample };
}

/** Rasa's two values, if a yes gives one and a no the other. */
function truthsOf(mappings: readonly Mapping[], source: Source): Map<string, boolean> | undefined {
  const truths = new Map<string, boolean>();
  for (const { intents, value = '' } of mappings) {
    const truth = intents.map((intent) => truthOf(intent, source)).find((one) => one !== undefined);
    if (truth === undefined) return undefined;
    truths.set(value, truth);
  }
  return truths.size === 2 && new Set(truths.values()).size === 2 ? truths : undefined;
}

/** Our type for an entity that Rasa does not learn, or learns from values that our type reads too. */
function extractedAs(entity: string, asked: Asked, { vocabulary, draft }: Source): string | undefined {
  const type = EXTRACTED.get(entity);
  const marked = [...(vocabulary.entities.get(entity)?.values.keys() ?? [])];
  if (!type || marked.filter((text) => vocabulary.read(type, text) === undefined).length > marked.length / 3)
    return undefined;
  if (entity !== 'time') return type;
  if (marked.length > 0) return undefined;
  // Duckling's time is a day, an hour or both. The names of our types, in the question or else the slot's name, choose.
  const hints = [asked.question, asked.slot.replace(/^time$/, '')].map((text) => text.toLowerCase().split(/[^a-z]+/));
  const named =
    hints.map((words) => ['date', 'time'].filter((one) => words.includes(one)).join('')).find(Boolean) ?? 'date';
  const message = `${JSON.stringify(asked.slot)} has the type ${named}. Duckling's time may be a date, a time or a datetime.`;
  draft.note('slot', asked.place, message, asked.slot);
  return named;
}

function matches(regexes: readonly string[], text: string): boolean {
  const context = { language: 'en', now: 0, client: {}, asked: true };
  return regexFinder(`^(?:${regexes.join('|')})$`)(new Message(text), context).length > 0;
}

/** If a marked value does not fit, the regexes were only hints to Rasa's model. */
const fitsRegexes = ({ marked, regexes }: Known): boolean =>
  regexes.length > 0 && [...marked].every((text) => matches(regexes, text));
