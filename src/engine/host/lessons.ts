import type { Example, Form, List, Model, Response } from '../model.js';
import type { MarkedExample } from './tagger-contract.js';

export type LessonExample = Example & { readonly asked?: string };

/** What one tagger learns from. */
export interface Lesson {
  /** Its place in the cache. One made at run time has none. */
  readonly key?: string;
  readonly form?: Form;
  readonly examples: readonly LessonExample[];
}

export const isMarked = ({ marks }: LessonExample): boolean => marks !== undefined;

/** Examples of `open` slots again, with no capital or listed value to go by, so that the words around a value count. */
export function unlisted({ form }: Lesson, examples: readonly MarkedExample[]): MarkedExample[] {
  const open = form?.slots.filter((slot) => slot.open) ?? [];
  return examples.flatMap((example) => {
    const types = open.filter(({ name }) => example.marks.some(({ slot }) => slot === name)).map(({ type }) => type);
    const text = example.text.toLowerCase();
    const values = example.values.filter(({ type }) => !types.includes(type));
    const differs = text !== example.text || values.length < example.values.length;
    return types.length > 0 && differs && text.length === example.text.length ? { ...example, text, values } : [];
  });
}

/** Responses of one name share their examples. A file gives each of them the same one, which counts once. */
function examplesOf(namesakes: readonly Response[]): Example[] {
  return [...new Set(namesakes.flatMap(({ examples }) => examples))];
}

/** Which examples teach which tagger: there is one for each form, and one for each other response, that has marks. */
export class Lessons {
  readonly all: Lesson[] = [];
  readonly #known = new WeakMap<Response | Form, Lesson | undefined>();

  constructor({ lists }: Pick<Model, 'lists'>) {
    const responses = lists.flatMap((list) => list.responses);
    const slots = lists.flatMap(({ form }) => form?.slots ?? []);
    if (![...responses, ...slots].some(({ examples }) => examples.some(isMarked))) return;
    const namesakes = new Map<Response, Response[]>();
    for (const list of lists) {
      const byName = new Map<string, Response[]>();
      for (const response of list.responses) {
        const group = byName.get(response.name) ?? [];
        byName.set(response.name, group);
        namesakes.set(response, group);
        group.push(response);
      }
    }
    const lenders = new Map<Response, Response>();
    for (const response of lists.flatMap((list) => (list.inherits ? list.responses : []))) {
      const lender = response.examples.length === 0 && lists[0]?.responses.find(({ name }) => name === response.name);
      if (lender) lenders.set(response, lender);
    }
    for (const list of lists) {
      const openers = list.form ? responses.filter(({ next }) => next === list) : [];
      const teachers = openers.flatMap((opener) => namesakes.get(lenders.get(opener) ?? opener) ?? []);
      const lesson = this.#teachForm(list, examplesOf(teachers));
      for (const opener of openers) this.#known.set(opener, lesson);
    }
    lists.forEach((list, index) => {
      for (const response of list.responses) {
        const lender = lenders.get(response);
        if (lender && !this.#known.has(response)) this.#known.set(response, this.#known.get(lender));
        if (this.#known.has(response)) continue;
        const lesson = this.#teach(response, namesakes.get(response) ?? [], `response ${index} ${response.name}`);
        if (lesson) this.all.push(lesson);
      }
    });
  }

  ofForm(form: Form): Lesson | undefined {
    return this.#known.get(form);
  }

  /** `list` is needed for a response that a handler made. */
  ofResponse(response: Response, list: List): Lesson | undefined {
    if (this.#known.has(response) || !list.responses.includes(response)) return this.#known.get(response);
    return this.#teach(
      response,
      list.responses.filter(({ name }) => name === response.name),
    );
  }

  #teachForm({ name, form }: List, opening: readonly Example[]): Lesson | undefined {
    if (!form) return undefined;
    const answers = form.slots.flatMap((slot) => slot.examples.map((example) => ({ ...example, asked: slot.name })));
    const lesson = { key: `form ${name}`, form, examples: [...answers, ...opening] };
    if (!lesson.examples.some(isMarked)) return undefined;
    this.#known.set(form, lesson);
    this.all.push(lesson);
    return lesson;
  }

  #teach(response: Response, namesakes: readonly Response[], key?: string): Lesson | undefined {
    const examples = examplesOf(namesakes);
    const lesson = examples.some(isMarked) ? { key, examples } : undefined;
    for (const one of [response, ...namesakes]) if (!this.#known.has(one)) this.#known.set(one, lesson);
    return lesson;
  }
}
