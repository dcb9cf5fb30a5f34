import { FREE_TEXT } from '../../../values/entity.js';
import type { Keys } from '../draft.js';
import type { Part } from '../part.js';
import { buttonsAt, payloadOf } from './buttons.js';
import { markUp } from './marks.js';
import { plainText, responseName, type Label, type Piece } from './nlu.js';
import { escapeRegex } from './python-regex.js';
import { readResponse } from './responses.js';
import { truthOf, typeOf, type Asked, type SlotType } from './slot-type.js';
import { allows, takes, textsOf } from './slots.js';
import type { Source } from './source.js';
import { HOLE, beforeTag, member, valueOf } from './template.js';

/** More teach a tagger little, and make the file long. */
const MOST_EXAMPLES = 30;
const SHORT = 3;
/** The names that Rasa's owners give, by custom, to an intent that brings a value. */
const INFORM = /^(inform|(give|provide|supply|specify|enter)_)/;
const SAMPLES = new Map(
  Object.entries({
    [FREE_TEXT]: 'Lorem ipsum',
    boolean: 'yes',
    number: '2',
    money: '2',
    ordinal: '2',
    email: 'user@example.com',
    phone: '+1 202 555 0143',
    url: 'https://example.com',
    duration: '2h',
    name: 'Lorem Ipsum',
    date: '2040-05-03',
    time: '19:30',
    datetime: '2040-05-03T19:30Z',
  }),
);

export interface Form {
  readonly keys: Keys;
  readonly answers: Map<string, string>;
  /** The responses that ask its questions. */
  readonly utters: string[];
  /** Turns each amount, yes or no into Rasa's value for it, once the form is full. */
  readonly set: Keys;
  /** Responses that keep an intent from being taken as an answer, for where nothing else hears it. */
  readonly ignoring: Keys[];
  /** The intents that serve only to answer its questions. */
  readonly answering: ReadonlySet<string>;
}

export function readForm(name: string, at: Part, source: Source): Form | undefined {
  const { draft, slots, responses, actions } = source;
  const keys = new Map<string, Keys>();
  const form = { answers: new Map<string, string>(), utters: [] as string[], set: {} as Keys, ignoring: [] as Keys[] };
  const heard: Keys[] = [];
  const answering = new Set<string>();
  const ignored = textsOf(at.to('ignored_intents'));
  if (slots.guessed.has(name))
    draft.note(
      'form',
      at.place,
      `${name} lists no slots, so it asks for those that have a question. Check them.`,
      name,
    );
  for (const slot of slots.required.get(name) ?? []) {
    const place = slots.declared.get(slot)?.at.place ?? at.place;
    const note = (message: string): void =>
      draft.note('form', place, `${JSON.stringify(slot)} of ${name} ${message}`, slot);
    const mappings = slots.whenAsked(name, slot);
    const utter = [`utter_ask_${name}_${slot}`, `utter_ask_${slot}`].find((one) => responses.has(one));
    const action = [`action_ask_${name}_${slot}`, `action_ask_${slot}`].find((one) => actions.has(one));
    const isAnswered = mappings.some(({ type }) => type !== 'custom' && type !== 'from_trigger_intent');
    if (!utter && !action && !isAnswered && (mappings.length > 0 || actions.has(`validate_${name}`))) {
      note('has no question and takes no answer, so it is not asked. Set it in an action.');
      continue;
    }
    const variations = responses.get(utter ?? '')?.items ?? [];
    const question = variations.map((one) => one.to('text').text).join(' ');
    const asked = {
      form: name,
      slot,
      place,
      mappings,
      question,
      offered: offeredBy(variations, slot, mappings, source),
    };
    const type = typeOf(asked, source);
    const ask = utter && readResponse(utter, source, { slot, mappings, truths: type.truths });
    if (utter) form.utters.push(utter);
    if (!ask) note(`${action ? `was asked by ${action}` : 'has no question'}. Reword its \`ask\`.`);
    else if (action) note(`was asked by ${action}. It now asks ${utter}.`);
    if (mappings.some((one) => one.type === 'custom')) note('was filled by an action. It now takes the answer.');

    const when = [
      ...[...keys.keys()].map((one) => `${member('vars', one)} != nil`),
      `${member('vars', slot)} == nil`,
    ].join(' and ');
    heard.push(...byIntent(asked, type, when, source));
    if (type.isFree) {
      const refused = mappings
        .flatMap(({ notIntents }) => notIntents)
        .filter((one) => !mappings.some((mapping) => allows(mapping, one)));
      for (const intent of new Set(refused.filter((one) => !ignored.includes(one))))
        form.ignoring.push(...ignore(intent, source, when));
    }
    const [yes, no] = [true, false].map((truth) => [...(type.truths ?? [])].find(([, one]) => one === truth)?.[0]);
    if (yes && no && yes !== 'true') {
      form.set[slot] = `{% if ${member('vars', slot)} %}${beforeTag(yes)}{% else %}${beforeTag(no)}{% endif %}`;
    }
    if (type.keys.type === 'money' && !type.keys.many) form.set[slot] = `{{ ${valueOf(slot, slots)} }}`;
    const examples = type.keys.type === 'boolean' ? [] : examplesOf(asked, answering, source);
    keys.set(slot, {
      ...type.keys,
      ask: ask || plainQuestion(slot),
      examples: examples.length > 0 ? examples : undefined,
    });
    form.answers.set(slot, sampleOf(type));
  }
  if (keys.size === 0) return undefined;
  form.ignoring.push(...ignored.flatMap((intent) => ignore(intent, source)));
  return { ...form, answering, keys: { slots: keys, responses: heard.length > 0 ? heard : undefined } };
}

/** Lists the questions for slots that a form's Python may have added to its `required_slots`. */
export function noteUnasked(used: ReadonlySet<string>, { slots, responses, actions, draft }: Source): void {
  const forms = [...slots.required].filter(([form]) => actions.has(`validate_${form}`));
  const asked = forms.flatMap(([, own]) => own);
  for (const [slot, { initial }] of slots.declared) {
    if (initial !== undefined) continue;
    const own = forms.filter(([, required]) => !required.includes(slot)).map(([form]) => `utter_ask_${form}_${slot}`);
    for (const utter of forms.length > 0 && !asked.includes(slot) ? [...own, `utter_ask_${slot}`] : own) {
      const at = responses.get(utter);
      const message = `${utter} is never asked: ${JSON.stringify(slot)} is not among the required_slots. If Python added it to them, add it to the form's \`slots\`.`;
      if (at && !used.has(utter)) draft.note('form', at.place, message, slot);
    }
  }
}

/** "num_people" is asked as "Num people?", which needs no words of any language. */
function plainQuestion(slot: string): string {
  const words = slot.replace(/[_-]+/g, ' ').trim();
  return beforeTag(`${words.charAt(0).toUpperCase()}${words.slice(1)}?`);
}

function sampleOf({ keys, sample }: SlotType): string {
  return (keys.min ?? keys.max ?? sample ?? SAMPLES.get((keys.type ?? FREE_TEXT) as string) ?? '') as string;
}

function offeredBy(variations: readonly Part[], slot: string, mappings: Asked['mappings'], source: Source): string[] {
  const names = [slot, ...mappings.map(({ entity }) => entity)];
  return variations.flatMap(buttonsAt).flatMap((button) => {
    const { intent = '', entities = {} } = payloadOf(button, source) ?? {};
    const given = Object.entries(entities).flatMap(([name, value]) => (names.includes(name) ? [value].flat() : []));
    const mapped = mappings.filter((one) => one.type === 'from_intent' && intent && allows(one, intent));
    return [...given, ...mapped.flatMap(({ value }) => value ?? [])].map(String).filter((value) => !HOLE.test(value));
  });
}

/** The examples that answer the question: those of an intent that has no other use, and any that are only a value. */
function examplesOf({ form, slot, mappings }: Asked, answering: Set<string>, { nlu, slots, told }: Source): string[] {
  const others = slots.required.get(form) ?? [];
  const found = new Set<string>();
  for (const [intent, { examples }] of nlu.intents) {
    const isOwn = (label: Label): boolean => mappings.some((one) => takes(one, label) && allows(one, intent));
    // An entity with no role answers the question too, as "Oslo" does "Where to?".
    const isBare = (label: Label): boolean =>
      !label.role && mappings.some(({ type, entity }) => type === 'from_entity' && entity === label.entity);
    const nameOf = (label: Label): string | undefined =>
      isOwn(label) || isBare(label) ? slot : others.find((other) => other === slots.filledBy(label, intent));
    const isAnswer = INFORM.test(intent) || !(told.has(intent) || intent.includes('/'));
    for (const example of examples) {
      const own = example.filter(({ labels }) => labels.some((label) => nameOf(label) === slot));
      const rest = wordCount(example.filter(({ labels }) => labels.length === 0));
      if (own.length > 0 && (isAnswer || rest === 0)) found.add(markUp(example, nameOf));
      if (own.length > 0 && INFORM.test(intent)) answering.add(intent);
    }
  }
  const stride = Math.max(1, found.size / MOST_EXAMPLES);
  return [...found].filter((_, index) => Math.floor(index % stride) === 0);
}

const wordCount = (example: readonly Piece[]): number => plainText(example).split(/\s+/).filter(Boolean).length;

/** A command for exactly these messages. */
const anyOf = (texts: readonly string[]): string | undefined =>
  texts.length > 0 ? `^(?:${[...new Set(texts)].map(escapeRegex).join('|')})[.!?]*$` : undefined;

function ignore(intent: string, { nlu }: Source, when?: string): Keys[] {
  const examples = [...nlu.intents].flatMap(([name, one]) => (name.split('/')[0] === intent ? one.examples : []));
  const commands = anyOf(examples.map(plainText));
  return commands ? [{ name: responseName(intent) === intent ? intent : undefined, when, commands, next: 'stay' }] : [];
}

/** Responses for the `from_intent` mappings, as far as the slot's type does not already hear them. */
function byIntent({ slot, mappings, place }: Asked, type: SlotType, when: string, source: Source): Keys[] {
  const { nlu, vocabulary, draft } = source;
  return mappings.flatMap(({ type: kind, intents, value }) => {
    if (kind !== 'from_intent' || value === undefined) return [];
    if (type.isStrict && vocabulary.read(type.keys.type as string, value) === undefined) {
      const message = `${JSON.stringify(slot)} is not filled by ${intents.join(' or ')}: ${value} is no ${type.keys.type as string}.`;
      draft.note('slot', place, message, slot);
      return [];
    }
    const held =
      type.truths?.get(value) ?? (value === 'true' || value === 'false' ? value === 'true' : beforeTag(value, true));
    return intents.flatMap((name): Keys[] => {
      const effects = { set: { [slot]: held }, next: 'stay' };
      const examples = nlu.intents.get(name)?.examples ?? [];
      const truth = truthOf(name, source);
      if (truth === undefined) {
        const texts = examples.map(plainText);
        // A classifier that knows only these would take every answer for one of them.
        const taught = type.isFree
          ? { commands: anyOf(texts) }
          : { examples: examples.map((one) => markUp(one, () => undefined)) };
        return texts.length > 0 ? [{ name, when, ...taught, ...effects }] : [];
      }
      const short = examples.filter((example) => wordCount(example) <= SHORT).map(plainText);
      const isHeard = type.keys.type === 'boolean' && held === truth;
      const commands = anyOf(short.filter((text) => !isHeard || vocabulary.read('boolean', text) === undefined));
      const own = commands ? [{ name, when, commands, ...effects }] : [];
      if (isHeard) return own;
      return [
        ...own,
        { name, when: `${when} and captures.answer == ${truth}`, phrases: '{answer:boolean}', ...effects },
      ];
    });
  });
}
