import type { Callback } from '../../engine/host/foreign.js';
import type { Steps } from '../../engine/steps.js';
import { ReparteeError } from '../../errors.js';
import { isRecord } from '../../record.js';
import { demand } from './arguments.js';
import { answerOf } from './calls.js';
import type { Context } from './contexts.js';
import { waitFor } from './patience.js';
import {
  isSkill,
  type ChosenSkill,
  type Message,
  type Request,
  type Response,
  type Skill,
  type Topic,
} from './types.js';

/** Chooses the skill for a sentence, in place of the rule of `minConfidence`. */
export interface SkillStrategy {
  addSkill(skill: Skill, options: { minConfidence?: number }): unknown;
  getSkills?(): unknown[];
  resolve(error: undefined, found: { sentence: string; topics: Topic[] }, callback: Callback<Skill>): unknown;
}

interface Entry {
  readonly skill: Skill;
  readonly minConfidence: number;
  /** What a context's `lock` holds: the name, or the place of a skill that has none. */
  readonly key: string;
}

export interface Choice {
  readonly skill: ChosenSkill;
  readonly key: string;
}

/** talkify also takes the word "undefined" for no topic. */
const isFallback = ({ skill: { name, topic } }: Entry): boolean => !name || !topic || topic === 'undefined';

function choice({ skill, key }: Omit<Entry, 'minConfidence'>, sentence: string, topic?: Topic): Choice {
  return { key, skill: { ...skill, apply: skill.apply, sentence, topic: topic ?? { name: undefined, confidence: 0 } } };
}

/** One bot's skills. */
export class Skills {
  /** In the order in which they were added. */
  readonly #entries: Entry[] = [];
  readonly #strategy: SkillStrategy | undefined;

  /** talkify's code takes the strategy itself, and its manual a constructor. */
  constructor(given: SkillStrategy | (new () => SkillStrategy) | undefined) {
    const strategy = typeof given === 'function' ? new given() : given;
    demand(
      !strategy || (typeof strategy.addSkill === 'function' && typeof strategy.resolve === 'function'),
      'A skillResolutionStrategy needs addSkill() and resolve().',
    );
    this.#strategy = strategy;
  }

  add(skill: Skill, options: { minConfidence?: number }): void {
    const minConfidence = options.minConfidence ?? 0;
    if (this.#strategy) this.#strategy.addSkill(skill, options);
    else demand(Number.isFinite(minConfidence), `The minConfidence of skill "${skill.name}" must be a number.`);
    this.#entries.push({ skill, minConfidence, key: skill.name ?? `#${this.#entries.length}` });
  }

  /** A list of `{ skill, minConfidence }` for each topic, unless the strategy keeps its own. */
  list(): unknown[] {
    if (this.#strategy?.getSkills) return this.#strategy.getSkills();
    const byTopic = new Map<string, unknown[]>();
    for (const { skill, minConfidence } of this.#entries) {
      for (const topic of [skill.topic].flat().map(String)) {
        byTopic.set(topic, [...(byTopic.get(topic) ?? []), { skill, minConfidence }]);
      }
    }
    return [...byTopic.values()];
  }

  locked(lock: string | undefined, text: string): Choice | undefined {
    if (lock === undefined) return undefined;
    const entry = this.#entries.find(({ key }) => key === lock);
    if (entry) return choice(entry, text);
    // A strategy may hold skills that the bot was never given.
    const held = this.list()
      .flat(Infinity)
      .map((item) => (isRecord(item) ? (item.skill ?? item) : item));
    const skill = held.filter(isSkill).find(({ name }) => name === lock);
    return skill && choice({ skill, key: lock }, text);
  }

  /** `topics` are best first. */
  *choose(sentence: string, topics: Topic[]): Steps<Choice> {
    const strategy = this.#strategy;
    const chosen = strategy
      ? yield* this.#byStrategy(strategy, sentence, topics)
      : this.#byConfidence(sentence, topics);
    if (chosen) return chosen;
    const [best] = topics;
    const cause = best?.name
      ? `No skill takes the topic "${best.name}" at confidence ${best.confidence}`
      : 'The message has no topic';
    throw new ReparteeError('ERR_UNKNOWN_RESPONSE', `${cause}. Add a skill with no topic to answer such messages.`);
  }

  *#byStrategy(strategy: SkillStrategy, sentence: string, topics: Topic[]): Steps<Choice | undefined> {
    const answer = answerOf((done) => strategy.resolve(undefined, { sentence, topics }, done), isSkill);
    const skill = yield* waitFor("The skill strategy's resolve()", answer);
    if (!isSkill(skill)) return undefined;
    const key = skill.name ?? this.#entries.find((entry) => entry.skill.apply === skill.apply)?.key ?? '#';
    // What the strategy wrote on the skill stands.
    const own = skill as Partial<ChosenSkill>;
    return choice({ skill, key }, own.sentence ?? sentence, isRecord(own.topic) ? own.topic : topics[0]);
  }

  /** Of topics that tie, as a parent and its downstream topic do, the first with a skill wins. */
  #byConfidence(sentence: string, topics: readonly Topic[]): Choice | undefined {
    const entries = this.#entries.toSorted((a, b) => b.minConfidence - a.minConfidence);
    const [best] = topics;
    for (const topic of topics.filter(
      ({ name, confidence }) => name !== undefined && confidence === best?.confidence,
    )) {
      const entry = entries.find(
        ({ skill, minConfidence }) => minConfidence <= topic.confidence && [skill.topic].flat().includes(topic.name),
      );
      if (entry) return choice(entry, sentence, topic);
    }
    const fallbacks = entries.filter(isFallback);
    const fallback =
      fallbacks.find(({ minConfidence }) => minConfidence <= (best?.confidence ?? 0)) ?? fallbacks.at(-1);
    return fallback && choice(fallback, sentence, best);
  }
}

export function* runSkills(
  choices: readonly Choice[],
  context: Context,
  content: string,
  sentences: string[],
): Steps<Message[]> {
  const { id } = context;
  const all = choices.map(({ skill }) => skill);
  const messages: Message[] = [];
  for (const [index, { skill, key }] of choices.entries()) {
    const request: Request = {
      id,
      message: { type: 'SingleLine', content },
      sentence: { all: sentences, current: skill.sentence, index },
      skill: { all, current: skill, index },
    };
    const finished = answerOf(
      (done) => {
        // `next` is often handed on as a callback, so only an Error counts as a failure.
        const next = (error?: unknown): void => done(error instanceof Error ? error : undefined, response);
        const response: Response = {
          id,
          next,
          send(message) {
            response.message = message;
            next();
          },
          final: () => Object.assign(response, { isFinal: true }),
          lockConversationForNext() {
            context.lock = key;
            return response;
          },
        };
        return skill.apply(context.data, request, response, next);
      },
      () => false,
    );
    const { message, isFinal } = (yield* waitFor(`Skill "${key}"`, finished)) as Response;
    if (message) messages.push(message);
    if (isFinal || context.lock) break;
  }
  return messages;
}
