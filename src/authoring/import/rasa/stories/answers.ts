import { NOT_FOUND } from '../../../../engine/host/contract.js';
import { groupBy } from '../../../group-by.js';
import type { Draft, Intent, Keys } from '../../draft.js';
import { literal } from '../../liquid-text.js';
import { commandsOf, SORRY } from '../../write.js';
import type { Domain } from '../domain.js';
import type { Acts } from './acts.js';
import { openerOf, pathOf, TALKED } from './facts.js';
import { Writer, type Writing } from './keys.js';
import { TEXT, type Names } from './names.js';
import { leavesOf, type Plan } from './plan.js';
import type { Tree } from './tree.js';
import type { Turn } from './turns.js';

export interface Parts {
  readonly tree: Tree;
  readonly turns: readonly Turn[];
  /** The forms that have a question to ask. */
  readonly forms: ReadonlyMap<string, Keys>;
  readonly acts: Acts;
  readonly names: Names;
  readonly domain: Domain;
  readonly draft: Draft;
  readonly hasDomain: boolean;
}

const FALLBACKS = ['utter_default', 'utter_nlu_fallback', 'utter_please_rephrase', 'utter_out_of_scope'];
const SESSION_START = 'action_session_start';
/** The form that was opened last. Set only where forms answer one intent with different questions. */
const ACTIVE = 'active_form';

const only = (acts: readonly string[]): Plan => ({ acts, end: 'listen', turns: [] });

/** Writes the tree as the default list, the forms' endings and interruptions, and the chains between them. */
export function writeAnswers(parts: Parts): void {
  const { tree, forms, acts, domain, draft } = parts;
  const defaults = withCustoms(parts);
  const fallback = defaults.get(NOT_FOUND)?.acts ?? [TEXT + SORRY];
  const writer = new Writer(tree, acts, draft, new Set(forms.keys()), fallback);
  const asides = asidesOf(parts);
  const paths = tree.paths();
  const marksForm = [...asides.values()].some((groups) => groups.length > 1);
  /** Inside forms, a message about something else leaves their slots alone. */
  const setsOf = (intent: string, opened: string | undefined, inside: readonly string[]): Keys => {
    const kept = opened ? [] : inside.flatMap((form) => [...domain.answersOf(form).keys()]);
    const sets = Object.entries(domain.setsOf(intent, opened) ?? {}).filter(([slot]) => !kept.includes(slot));
    for (const [slot, value] of sets) draft.anchors.set(JSON.stringify(value), `${slot}_value`);
    return { ...Object.fromEntries(sets), ...(acts.marksStart && intent !== 'session_start' && { [TALKED]: true }) };
  };
  const writing = (intent: string, inside: readonly string[] = [], otherwise?: string, cause = intent): Writing => ({
    otherwise,
    marksOf: (form) => (paths.has(pathOf('vars', openerOf(form))) ? markOpener(form, cause, parts) : {}),
    setsOf: (form) => ({ ...(intent && setsOf(intent, form, inside)), ...(marksForm && form && { [ACTIVE]: form }) }),
  });
  const answer = (intent: string, plan: Plan, inside?: string[], otherwise?: string): Keys[] =>
    writer.responses(plan, writing(intent, inside, otherwise));

  const heard = new Map([...forms.keys()].map((form) => [form, [] as Keys[]]));
  for (const intent of draft.intents.values()) {
    const { name } = intent;
    const plan = defaults.get(name);
    const usual = plan ? answer(name, plan) : [];
    const groups = asides.get(name) ?? [];
    const inForms = [...forms.keys()]
      .filter((form) => !groups.flat().includes(form))
      .map((form) => {
        const own = tree.inForms.get(form)?.get(name);
        return { form, own, keys: own && JSON.stringify(answer(name, own, [form])) };
      });
    const staysPut = usual.every(({ next }) => next === undefined || next === 'end');
    if (
      groups.length === 0 &&
      inForms.length > 0 &&
      staysPut &&
      inForms.every(({ keys }) => keys === JSON.stringify(usual))
    ) {
      intent.answers = usual.map((keys) => ({ anywhere: true, ...keys }));
      continue;
    }
    for (const { form, own } of inForms) {
      const all = own ? answer(name, own, [form], 'stay') : groups.length === 1 ? [{ next: 'stay' }] : [];
      heard.get(form)?.push(
        ...all.map((keys, index) => ({
          name,
          ...lessonOf(intent, parts, index === 0 && groups.length === 0),
          ...keys,
        })),
      );
    }
    // A question inside a form has to be an `anywhere` response for the form to wait. A namesake before it answers outside.
    const questions = groups.flatMap((group) => {
      const when =
        groups.length > 1 ? group.map((form) => `vars.${ACTIVE} == ${JSON.stringify(form)}`).join(' or ') : undefined;
      return {
        anywhere: true,
        when,
        ...writer.keys(tree.inForms.get(group[0] ?? '')?.get(name) as Plan, writing(name, group)),
      };
    });
    if (questions.length > 0 && usual.every(({ when }) => when !== undefined))
      usual.push(writer.keys(only(fallback), writing('')));
    const outside = questions.length > 0 ? usual.map((keys) => ({ when: true, ...keys })) : usual;
    if (outside.length > 0) intent.answers = [...outside, ...questions];
  }

  for (const [name, keys] of forms) {
    const ending = tree.endings.get(name);
    if (!ending)
      draft.note(
        'form',
        domain.forms.get(name)?.place ?? { file: '' },
        `no rule or story says what follows ${name}. Give it a \`done\`.`,
        name,
      );
    const responses = [...((keys.responses ?? []) as Keys[]), ...(heard.get(name) ?? [])];
    draft.chains.set(name, {
      ...keys,
      responses: responses.length > 0 ? responses : undefined,
      done: ending && writer.keys(ending, writing('', [], undefined, name)),
    });
  }
  for (const [name, state] of writer.chains) {
    const responses = tree
      .ownAnswers(state)
      .flatMap(([intent, plan]) => answer(intent, plan).map((keys) => ({ name: intent, ...keys })));
    draft.chains.set(name, { inherit: true, responses });
  }
  if (parts.hasDomain) silenceOthers(parts);
}

/** Remembers what opened a form that stories end in different ways. */
function markOpener(form: string, cause: string, { turns, domain, draft }: Parts): Keys {
  const path = pathOf('vars', openerOf(form));
  const endings = turns.filter(({ filled }) => filled === form).map(({ moves }) => moves[0]?.known[path]);
  if (!endings.some((test) => test === undefined || test === `== ${JSON.stringify(cause)}`)) {
    const message = `no story says what follows ${form} when ${JSON.stringify(cause)} opens it. Add that to its \`done\`.`;
    draft.note('form', domain.forms.get(form)?.place ?? { file: '' }, message, form);
  }
  return { [openerOf(form)]: literal(cause) };
}

/** For each intent, the forms in which it gets a question of its own, grouped by that question. */
function asidesOf({ tree, forms }: Parts): Map<string, string[][]> {
  const found = [...forms.keys()].flatMap((form) =>
    [...(tree.inForms.get(form) ?? [])]
      .filter(([, plan]) => leavesOf(plan).some((leaf) => tree.stateAfter(leaf) && !leaf.leaves))
      .map(([intent, plan]) => ({ form, intent, plan })),
  );
  return new Map(
    [...groupBy(found, ({ intent }) => intent)].map(([intent, some]) => [
      intent,
      [...groupBy(some, ({ plan }) => tree.describe(plan)).values()].map((group) => group.map(({ form }) => form)),
    ]),
  );
}

/** A form borrows nothing from the default list. A command goes before a slot, so "No" must not be one. */
function lessonOf(intent: Intent, { names }: Parts, withExamples: boolean): Keys {
  const examples = withExamples && intent.examples.size > 0 ? intent.examples : undefined;
  return { commands: names.isReply(intent.name) ? undefined : commandsOf(intent), examples };
}

/** The default answers, with those that Rasa gives by custom: the fallback, a restart and the start of a session. */
function withCustoms({ tree, turns, acts, names, domain, draft }: Parts): Map<string, Plan> {
  const defaults = new Map(tree.defaults);
  const add = (name: string, plan: Plan | undefined): void => {
    if (!plan || defaults.has(name)) return;
    defaults.set(name, plan);
    draft.intent(name, [...domain.responses.values()][0]?.place ?? { file: '' });
  };
  const fallback = acts.isCustom('action_default_fallback')
    ? 'action_default_fallback'
    : FALLBACKS.find((name) => domain.responses.has(name));
  if (
    defaults.get(NOT_FOUND)?.acts.every((act) => acts.stepsOf(act).length === 0) &&
    !defaults.get(NOT_FOUND)?.branches
  )
    defaults.delete(NOT_FOUND);
  add(NOT_FOUND, fallback === undefined ? undefined : only([fallback]));
  if (draft.intents.has('restart')) {
    add('restart', { ...only(['action_restart']), leaves: true });
    draft.intents.get('restart')?.exact.add('/restart');
  }
  const opening = turns.find(({ intent, moves }) => !intent && moves[0]?.act === SESSION_START && moves.length > 2);
  const first =
    opening?.moves.slice(0, -1).map(({ act }) => act) ?? (acts.isCustom(SESSION_START) ? [SESSION_START] : undefined);
  add('session_start', first && only(first));
  if (defaults.has('session_start')) draft.settings.greeting = 'session_start';

  // With no story about an intent, its response is the one named after it, if that needs no slot and serves nothing else.
  const mentioned = new Set(turns.flatMap(({ intent, moves }) => [intent, ...moves.map(({ act }) => act)]));
  for (const { name } of draft.intents.values()) {
    const utter = `utter_${name}`;
    const texts = domain.responses.get(utter)?.items.map((at) => at.text || at.to('text').text);
    const isSafe =
      turns.length === 0 ||
      name.includes('/') ||
      !(
        names.isReply(name) ||
        mentioned.has(name) ||
        mentioned.has(utter) ||
        domain.used.has(utter) ||
        texts?.some((text) => text.includes('{'))
      );
    if (texts && isSafe) add(name, only([utter]));
  }
  const stray = draft.intents.get('out_of_scope');
  if (stray && !defaults.has(stray.name) && !mentioned.has(stray.name)) {
    for (const example of stray.examples) draft.intent(NOT_FOUND, stray.place).examples.add(example);
    draft.intents.delete(stray.name);
  }
  return defaults;
}

/** An intent with no default answer stays, to teach the chains that have one and to keep its messages from others. */
function silenceOthers({ draft, names, domain }: Parts): void {
  const inChains = new Set(
    [...draft.chains.values()].flatMap(({ responses = [] }) => (responses as Keys[]).map(({ name }) => name)),
  );
  for (const intent of draft.intents.values()) {
    const { name, place, examples, exact, commands } = intent;
    if (intent.answers || name === NOT_FOUND) continue;
    if (examples.size + exact.size + commands.size === 0 && !inChains.has(name)) draft.intents.delete(name);
    intent.answers = [{ when: false }];
    const isAnswer = draft.chains.size > 0 && (names.isReply(name) || domain.isFormAnswer(name));
    if (inChains.has(name) || name === 'session_start' || isAnswer) continue;
    draft.note(
      'unanswered',
      place,
      `no rule or story answers ${JSON.stringify(name)}. Put a \`say\` in place of its \`when: false\`.`,
      name,
    );
  }
}
