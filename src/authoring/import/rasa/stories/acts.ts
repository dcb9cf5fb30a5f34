import type { Place } from '../../../../errors.js';
import type { Draft, Keys } from '../../draft.js';
import { literal } from '../../liquid-text.js';
import type { Domain } from '../domain.js';
import { TALKED } from './facts.js';
import { TEXT } from './names.js';

/** Rasa's own actions that need no step here: `next` does their work, or they have none. */
const SILENT =
  /^action_(listen|deactivate_loop|deactivate_form|session_start|extract_slots|unlikely_intent|default_fallback)$/;
/** Those with no counterpart, each with the response that it sends first and what to use instead. */
const LOST = new Map([
  ['action_back', { hint: 'A form understands "go back" by itself.', says: [] }],
  ['action_revert_fallback_events', { hint: 'A fallback changes nothing here.', says: [] }],
  ['action_send_text', { hint: 'Use bot.push.', says: [] }],
  ['action_default_ask_affirmation', { hint: 'Use `clarify`.', says: ['utter_ask_rephrase', 'utter_default'] }],
  ['action_default_ask_rephrase', { hint: 'Use `clarify`.', says: ['utter_ask_rephrase', 'utter_default'] }],
  ['action_two_stage_fallback', { hint: 'Use `clarify`.', says: ['utter_ask_rephrase', 'utter_default'] }],
]);

/** The steps that stand for each action of a story. */
export class Acts {
  readonly places = new Map<string, Place>();
  /** The custom actions that the bot calls. */
  readonly called = new Set<string>();

  constructor(
    private readonly domain: Domain,
    private readonly draft: Draft,
    /** The domain's `actions`, which may replace Rasa's own. */
    private readonly declared: ReadonlySet<string>,
    /** Whether the bot has to know that a conversation has begun. */
    readonly marksStart: boolean,
  ) {}

  isCustom(act: string): boolean {
    if (
      act.startsWith(TEXT) ||
      /^(utter|respond)_/.test(act) ||
      this.domain.responses.has(act) ||
      this.domain.forms.has(act)
    )
      return false;
    return this.declared.has(act) || !(SILENT.test(act) || LOST.has(act) || act === 'action_restart');
  }

  changes(act: string): boolean {
    return this.isCustom(act) || act === 'action_restart';
  }

  /** The response that one of Rasa's own actions sends, or else the act itself. */
  utterOf(act: string): string | undefined {
    if (this.isCustom(act)) return undefined;
    const names =
      act === 'action_restart'
        ? ['utter_restart']
        : act === 'action_default_fallback'
          ? ['utter_default']
          : (LOST.get(act)?.says ?? [act]);
    return names.find((name) => this.domain.responses.has(name));
  }

  stepsOf(act: string): Keys[] {
    if (act.startsWith(TEXT)) return [{ say: literal(act.slice(TEXT.length)) }];
    const place = this.places.get(act) ?? { file: '' };
    const utter = this.utterOf(act);
    const steps = utter === undefined ? [] : this.domain.sayOf(utter);
    for (const { say } of steps) this.draft.anchors.set(JSON.stringify(say), utter ?? act);
    const reset = act === 'action_restart' ? this.#reset() : [];
    if (this.isCustom(act)) {
      this.called.add(act);
      return [{ action: this.draft.stub(act, place) }, ...reset];
    }
    const lost = LOST.get(act);
    if (lost) this.draft.note('dialogue', place, `Rasa's ${act} is left out. ${lost.hint}`, act);
    else if (!utter && !act.startsWith('action_') && !this.domain.forms.has(act))
      this.draft.note('dialogue', place, `${JSON.stringify(act)} is in no domain file, and is left out.`, act);
    return [...steps, ...reset];
  }

  #reset(): Keys[] {
    const names = [...this.domain.slots.keys(), ...(this.marksStart ? [TALKED] : [])].filter(
      (name) => name !== 'requested_slot',
    );
    return names.length > 0 ? [{ set: Object.fromEntries(names.map((name) => [name, null])) }] : [];
  }
}
