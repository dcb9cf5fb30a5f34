import { NOT_FOUND } from '../../../../engine/host/contract.js';
import { languageOf } from '../../../../languages/index.js';
import type { Draft } from '../../draft.js';
import type { Domain } from '../domain.js';
import type { Step } from './flows.js';

type UserStep = Extract<Step, { kind: 'user' }>;

const MARK = /\[([^[\]]+)\](?:\(([^():]+)(?::[^()]+)?\)|(\{[^{}]+\}|\[\s*\{[^[\]]*\}\s*\]))/g;
/** The names that Rasa's owners give, by custom, to intents that only answer a question. */
const REPLY =
  /^(affirm|deny|yes|no|ok|okay|confirm|agree|disagree|accept|decline|reject|maybe|inform|enter_data|give|provide|supply)(_|$)|_(yes|no|affirm|deny)$/i;
/** And to those that need no question before them. */
const REQUEST =
  /^(ask|what|how|where|when|who|faq|search|find|check|show|request|thanks?|thank_?you|(good)?bye)(_|\/|$)/i;
const AROUND_A_VALUE = 3;
const QUESTION = /[?？؟]/;
/** Starts an act that is a text written in the story itself. */
export const TEXT = 'bot: ';

export const unmarked = (text: string): string => text.replace(MARK, '$1');

export const entitiesIn = (text: string): string[] =>
  [...text.matchAll(MARK)].flatMap(
    ([, , name, json]) => name ?? /"entity"\s*:\s*"([^"]+)"/.exec(json ?? '')?.[1] ?? [],
  );

/** From the names in a story to those in the bot. */
export class Names {
  readonly #literals = new Set<string>();

  constructor(
    private readonly domain: Domain,
    private readonly draft: Draft,
  ) {}

  /** A retrieval intent, such as `faq`, stands for each `faq/…`. */
  members(intent: string): string[] {
    const members = [...this.draft.intents.keys()].filter((name) => name.startsWith(`${intent}/`));
    if (members.length > 0) return this.draft.intents.get(intent)?.examples.size ? [intent, ...members] : members;
    return [intent === 'nlu_fallback' ? NOT_FOUND : intent];
  }

  /** A message that a story gives with no intent becomes an intent of its own. */
  intentsOf({ intent, text, place }: UserStep): string[] {
    const plain = unmarked(text);
    const words = plain.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['message'];
    const owner = intent || [...this.draft.intents.values()].find(({ examples }) => examples.has(plain))?.name;
    const names = this.members(owner ?? `says_${words.slice(0, 8).join('_')}`);
    for (const name of names) {
      const made = this.draft.intent(name, place);
      if (owner) continue;
      made.examples.add(plain);
      this.#literals.add(name);
    }
    return names;
  }

  actOf({ kind, name }: { kind: string; name: string }, intent = ''): string {
    if (kind === 'bot') return TEXT + name;
    const group = /^(?:utter|respond)_(.+)/.exec(name)?.[1];
    if (group && intent.startsWith(`${group}/`) && this.domain.responses.has(`utter_${intent}`))
      return `utter_${intent}`;
    return name;
  }

  /** Whether the intent means nothing without a question, as "no" does. */
  isReply(intent: string): boolean {
    if (REPLY.test(intent) || this.#literals.has(intent)) return true;
    const { yes = [], no = [] } = languageOf(this.draft.language ?? 'en').yesNo ?? {};
    const words = new Set([...yes, ...no]);
    return (
      [...(this.draft.intents.get(intent)?.examples ?? [])].filter((text) => words.has(text.toLowerCase())).length > 1
    );
  }

  /** Whether its examples are little more than values, as "at [noon](time)" is. */
  isValue(intent: string): boolean {
    const examples = [...(this.draft.intents.get(intent)?.examples ?? [])];
    const isBare = (text: string): boolean =>
      entitiesIn(text).length > 0 && (text.replace(MARK, '').match(/\S+/g) ?? []).length <= AROUND_A_VALUE;
    return examples.filter(isBare).length > examples.length / 2;
  }

  isRequest(intent: string): boolean {
    const examples = [...(this.draft.intents.get(intent)?.examples ?? [])];
    return REQUEST.test(intent) || examples.filter((text) => QUESTION.test(text)).length > examples.length / 3;
  }

  isQuestion(action: string): boolean {
    const variations = this.domain.responses.get(action)?.items ?? [];
    const asks = variations.some((at) => at.has('buttons') || QUESTION.test(at.text || at.to('text').text));
    return asks || /(^|_)(ask|enter|provide|prompt|choose|select)(_|$)|\?/.test(action);
  }
}
