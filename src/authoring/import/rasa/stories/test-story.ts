import { NOT_FOUND } from '../../../../engine/host/contract.js';
import type { Keys } from '../../draft.js';
import type { Parts } from './answers.js';
import { ANYTHING, exactly, expecting, variationsOf, type Expected } from './expected.js';
import { bySlot } from './facts.js';
import type { Flow, Step, Values } from './flows.js';
import { entitiesIn, unmarked } from './names.js';

type Setting = Pick<Parts, 'forms' | 'acts' | 'names' | 'domain' | 'draft'>;
type UserStep = Extract<Step, { kind: 'user' }>;

/** One step of the test. */
interface Line {
  readonly message: Keys;
  readonly replies: Expected[];
  readonly actions: Keys;
  /** The form whose question ends the turn. */
  form?: string | undefined;
}

/** No bot's examples hold this. */
const NONSENSE = 'xqzv jkwp';
/** What a stubbed action says in a test, to show that it ran, and when. */
const traceOf = (action: string): string => `(${action})`;

/** Adds a test that expects what the story says. It never looks at what the new bot does. */
export function writeTest(story: Flow, setting: Setting): void {
  const script = new Script(setting);
  const steps = story.steps.flatMap((options) => options[0] ?? []);
  const why =
    steps.map((step, index) => script.add(step, steps.slice(index + 1))).find(Boolean) ??
    (script.lines.length === 0 ? 'it has no message' : undefined);
  if (why) return setting.draft.note('test', story.place, `this test story is left out: ${why}.`, story.name);
  const lines = script.lines.map(({ message, replies, actions, form }) => ({
    ...message,
    actions: Object.keys(actions).length > 0 ? actions : undefined,
    ...(replies.length > 0 || !form ? expecting(replies.length > 0 ? replies : [ANYTHING]) : {}),
    chain: form,
  }));
  const comment = script.deciders.size > 0 ? `Hangs on the logic of ${[...script.deciders].join(', ')}.` : undefined;
  setting.draft.tests.push({ comment, keys: { name: story.name, steps: lines } });
}

class Script {
  readonly lines: Line[] = [];
  /** Custom actions that the story shows steering it, by a slot that influences the conversation or by ending a form. */
  readonly deciders = new Set<string>();
  /** The slots that each unfinished form still has to ask for. */
  readonly #open = new Map<string, string[]>();
  /** The answers that a story's branch depends on. */
  readonly #chosen = new Map<string, string>();
  #form: string | undefined;
  #last = '';
  #intent = '';
  /** The entities and slots that the latest message gave. */
  #given: string[] = [];

  constructor(private readonly setting: Setting) {}

  /** Gives the reason if the step cannot be tested. */
  add(step: Step, rest: readonly Step[]): string | undefined {
    const { forms, acts, domain, draft } = this.setting;
    if (step.kind === 'user')
      return this.#hear(
        step,
        rest.find(({ kind }) => kind === 'action'),
      );
    if (step.kind === 'checkpoint' || step.kind === 'unknown')
      return `it has a ${step.kind === 'unknown' ? 'step that Rasa does not know' : step.kind}`;
    if (step.kind === 'action' && /^action_(listen|session_start|unlikely_intent)$/.test(step.name)) return undefined;
    const line = this.lines.at(-1);
    if (!line)
      return step.kind === 'slots' || step.kind === 'loop'
        ? 'it starts with a slot or a form'
        : 'it starts with an action';
    const isAfterCode = this.#last !== '' && acts.isCustom(this.#last);
    if (step.kind === 'slots') {
      if (this.#last === this.#form) this.#choose(step.values);
      const asked = step.values.get('requested_slot');
      if (this.#last === this.#form && typeof asked === 'string') this.#answerUpTo(asked);
      if (this.#last === '') this.#given.push(...step.values.keys());
      if (!isAfterCode) return undefined;
      const values = [...step.values].filter(([name]) => name !== 'requested_slot');
      if (values.some(([name]) => domain.slots.get(name)?.influences)) this.deciders.add(this.#last);
      if (draft.stubs.has(this.#last) && values.length > 0)
        line.actions[this.#last] = stubOf(this.#last, values, line.actions[this.#last] as Keys | undefined);
    } else if (step.kind === 'loop') {
      if (step.name || this.#form === undefined) return undefined;
      if (isAfterCode) this.deciders.add(this.#last);
      if (this.#last === this.#form) this.#answerUpTo(undefined);
      this.#drop();
    } else if (step.kind === 'action' && forms.has(step.name)) {
      this.#enter(step.name);
    } else {
      const replies = step.kind === 'bot' ? [exactly(step.name)] : this.#repliesOf(step.name);
      // With no text to expect, any reply would pass.
      if (replies.length === 0 && step.name.startsWith('utter_'))
        return `${JSON.stringify(step.name)} is in no domain file`;
      if (this.#last === this.#form) this.#answerUpTo(undefined);
      if (/^action_(deactivate_|restart$)/.test(step.name)) this.#drop();
      this.lines.at(-1)?.replies.push(...replies);
      this.#last = step.name;
    }
    return undefined;
  }

  #hear(step: UserStep, next: Step | undefined): string | undefined {
    const { names, draft } = this.setting;
    const form = this.#form;
    const slots = this.#last === form ? this.#open.get(form) : undefined;
    const isAnswer = next?.kind === 'action' && next.name === form && slots !== undefined;
    const members = names.members(step.intent);
    this.#intent = (step.text && members.length > 1 ? step.intent : members[0]) ?? '';
    this.#given = [...step.entities.keys(), ...entitiesIn(step.text)];
    this.#last = '';
    const intent = draft.intents.get(this.#intent);
    const given = bySlot(step.entities, this.setting.domain);
    const example = exampleWith(given, [...(intent?.examples ?? [])]) ?? [...(intent?.exact ?? [])][0];
    const sample = isAnswer
      ? this.setting.domain.answersOf(form).get(slots[0] ?? '')
      : this.#intent === NOT_FOUND
        ? NONSENSE
        : example;
    const user = unmarked(step.text || (sample ?? ''));
    if (!step.text) this.#given = isAnswer ? [] : entitiesIn(sample ?? '');
    if (isAnswer && !slots.some((slot) => this.#isGiven(slot))) slots.shift();
    if (!user && !intent) return `${JSON.stringify(step.intent)} is no intent of the bot`;
    this.lines.push({ message: user ? { user } : { trigger: this.#intent }, replies: [], actions: {} });
    return undefined;
  }

  #choose(values: Values): void {
    for (const [name, value] of values) {
      const slot = this.setting.domain.slots.get(name);
      if (!slot?.influences || !/^(bool|categorical)$/.test(slot.type)) continue;
      const text = typeof value === 'string' || typeof value === 'boolean' ? String(value) : '';
      if (text) this.#chosen.set(name, text.replace(/^true$/i, 'yes').replace(/^false$/i, 'no'));
    }
  }

  #isGiven(slot: string): boolean {
    const mappings = this.setting.domain.slots.get(slot)?.at.to('mappings').items ?? [];
    const names = [
      slot,
      ...mappings
        .filter((at) => !at.has('role') && !at.to('conditions').items.some((one) => one.has('requested_slot')))
        .map((at) => at.to('entity').text),
    ];
    return names.some((name) => this.#given.includes(name));
  }

  #enter(form: string): void {
    const { domain } = this.setting;
    if (this.#last === form) return;
    const preset = this.#open.has(form) ? {} : (domain.setsOf(this.#intent, form) ?? {});
    const isFixed = (slot: string): boolean => slot in preset && !String(preset[slot]).includes('captures');
    const slots = this.#open.get(form) ?? [...domain.answersOf(form).keys()];
    this.#open.set(
      form,
      slots.filter((slot) => !this.#isGiven(slot) && !isFixed(slot)),
    );
    this.#form = this.#last = form;
    this.#ask(form);
  }

  #ask(form: string): void {
    const line = this.lines.at(-1) as Line;
    const [slot] = this.#open.get(form) ?? [];
    if (slot === undefined) return this.#drop();
    const { responses } = this.setting.domain;
    const question = responses.get(`utter_ask_${form}_${slot}`) ?? responses.get(`utter_ask_${slot}`);
    line.replies.push(question ? variationsOf(question) : { pattern: '[^\\n]+' });
    line.form = form;
  }

  /** A story passes over a form's questions, so the test answers them. */
  #answerUpTo(goal: string | undefined): void {
    const form = this.#form ?? '';
    const slots = this.#open.get(form) ?? [];
    for (const slot of slots.slice(0, goal === undefined ? undefined : Math.max(0, slots.indexOf(goal)))) {
      const user = this.#chosen.get(slot) ?? this.setting.domain.answersOf(form).get(slot);
      this.lines.push({ message: { user }, replies: [], actions: {} });
      this.#chosen.delete(slot);
      slots.shift();
      this.#ask(form);
    }
  }

  #drop(): void {
    this.#open.delete(this.#form ?? '');
    this.#form = undefined;
  }

  #repliesOf(action: string): Expected[] {
    const { acts, names, domain, draft } = this.setting;
    if (acts.isCustom(action)) {
      if (draft.stubs.has(action)) draft.testStubs[action] = { say: traceOf(action) };
      return [exactly(traceOf(action))];
    }
    const utter = acts.utterOf(names.actOf({ kind: 'action', name: action }, this.#intent));
    const group = `${action.replace(/^respond_/, 'utter_')}/`;
    const all = [...domain.responses]
      .filter(([name]) => (utter ? name === utter : name.startsWith(group)))
      .map(([, at]) => variationsOf(at));
    return all.length > 1 ? [{ pattern: `(?:${all.map(({ pattern }) => pattern).join('|')})` }] : all;
  }
}

/** The example that brings the story's entities and no others, if possible with the same values. */
function exampleWith(entities: Values, examples: readonly string[]): string | undefined {
  const names = [...entities.keys()].sort().join();
  const fitting = examples.filter((text) => entitiesIn(text).sort().join() === names);
  const marks = [...entities.values()].flatMap((value) =>
    typeof value === 'string' ? `[${value.toLowerCase()}]` : [],
  );
  return fitting.find((text) => marks.every((mark) => text.toLowerCase().includes(mark))) ?? fitting[0] ?? examples[0];
}

function stubOf(action: string, values: readonly [string, unknown][], earlier: Keys = {}): Keys {
  const set = {
    ...(earlier.set as Keys | undefined),
    ...Object.fromEntries(values.filter(([, value]) => value !== null).map(([name, value]) => [name, value ?? true])),
  };
  const unset = [
    ...((earlier.unset ?? []) as string[]),
    ...values.filter(([, value]) => value === null).map(([name]) => name),
  ];
  return {
    set: Object.keys(set).length > 0 ? set : undefined,
    unset: unset.length > 0 ? unset : undefined,
    say: traceOf(action),
  };
}
