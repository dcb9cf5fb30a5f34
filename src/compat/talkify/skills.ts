import type { Classification } from '../../engine/host/contract.js';
import type { Steps } from '../../engine/steps.js';
import { answerOf } from './calls.js';
import { ReparteeError } from '../../errors.js';
import type { Context } from './contexts.js';
import { waitFor } from './patience.js';
import type { ChosenSkill, Message, Request, Response, Skill } from './types.js';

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

function choice({ skill, key }: Entry, sentence: string, score?: Classification): Choice {
  return { key, skill: { ...skill, sentence, topic: { name: score?.label, confidence: score?.value ?? 0 } } };
}

/** One bot's skills. */
export class Skills {
  /** The most demanding first. */
  readonly #entries: Entry[] = [];

  add(skill: Skill, minConfidence: number): void {
    this.#entries.push({ skill, minConfidence, key: skill.name ?? `#${this.#entries.length}` });
    this.#entries.sort((a, b) => b.minConfidence - a.minConfidence);
  }

  locked(lock: string | undefined, text: string): Choice | undefined {
    const entry = this.#entries.find(({ key }) => key === lock);
    return entry && choice(entry, text);
  }

  /** `scores` are best first. Of topics that tie, as a parent and its downstream topic do, the first with a skill wins. */
  choose(sentence: string, scores: readonly Classification[]): Choice {
    const [best] = scores;
    for (const score of scores.filter(({ value }) => value === best?.value)) {
      const entry = this.#entries.find(
        ({ skill, minConfidence }) => minConfidence <= score.value && [skill.topic].flat().includes(score.label),
      );
      if (entry) return choice(entry, sentence, score);
    }
    const fallbacks = this.#entries.filter(isFallback);
    const fallback = fallbacks.find(({ minConfidence }) => minConfidence <= (best?.value ?? 0)) ?? fallbacks.at(-1);
    if (fallback) return choice(fallback, sentence, best);
    const cause = best
      ? `No skill takes the topic "${best.label}" at confidence ${best.value}`
      : 'The message has no topic';
    throw new ReparteeError('ERR_UNKNOWN_RESPONSE', `${cause}. Add a skill with no topic to answer such messages.`);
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
