import { setCapture, type Captures } from '../../match/pattern.js';
import { normalizeCharacters } from '../../text/normalize.js';
import type { Lesson } from '../host/lessons.js';
import type { Mark } from '../host/tagger-contract.js';
import type { Response } from '../model.js';
import type { Steps } from '../steps.js';
import type { Choice } from './choice.js';
import type { Exchange } from './exchange.js';
import { stanceOf } from './stance.js';

/** Sets the exchange's marks, which are undefined where there is nothing to tag with. */
function* mark(exchange: Exchange, lesson: Lesson | undefined, asked?: string): Steps<void> {
  const { services, message } = exchange;
  exchange.marks =
    lesson && message.raw !== ''
      ? yield* services.taggers.tag(lesson, message.raw, asked, (type, region) => exchange.find(type, false, region))
      : undefined;
}

/** Tags the message as an answer to the form being read, if there is one. */
export function* markAnswer(exchange: Exchange): Steps<void> {
  const { list, dialogue, services } = exchange;
  yield* mark(exchange, list.form && services.taggers.lessons.ofForm(list.form), dialogue.slot?.name);
}

/** Leaves out Oslo in "I don't want Oslo, fly me to Rome", unless refusing is what the response is for. */
function unrefused(exchange: Exchange, response: Response, marks: readonly Mark[]): readonly Mark[] {
  const { message, services, list } = exchange;
  const found = marks.length > 0 && exchange.refusalsIn(message.raw);
  const namesakes = services.reachOf(list).byName.get(response.name) ?? [];
  if (!found || stanceOf(found.reader, namesakes).refuses) return marks;
  // Refusals are placed in the normalised text.
  const offset = (at: number): number => normalizeCharacters(message.raw.slice(0, at)).length;
  // In "play Don't Stop Me Now", the words that would refuse are part of a value.
  const refusals = found.refusals.filter(({ cue, start }) => {
    const at = Math.max(start, found.text.indexOf(cue, start));
    return !marks.some((one) => offset(one.start) <= at && at < offset(one.end));
  });
  return marks.filter((one) => !refusals.some(({ start, end }) => start < offset(one.end) && offset(one.start) < end));
}

/** A classifier's choice, with the values of the message as its captures. */
export function* withCaptures(exchange: Exchange, choice: Choice): Steps<Choice> {
  const { response } = choice;
  const lesson = exchange.services.taggers.lessons.ofResponse(response, exchange.list);
  if (!lesson) return choice;
  yield* mark(exchange, lesson);
  exchange.marks &&= unrefused(exchange, response, exchange.marks);
  const captures: Captures = {};
  for (const { slot, start, end } of exchange.marks ?? []) {
    const value = exchange.message.raw.slice(start, end);
    const earlier = Object.hasOwn(captures, slot) ? captures[slot] : undefined;
    const isMany = lesson.form?.slots.some((one) => one.name === slot && one.many);
    setCapture(captures, slot, isMany ? [...((earlier ?? []) as string[]), value] : (earlier ?? value));
  }
  return { ...choice, captures, lesson };
}

/** Tags the message that has just opened a form, unless its tagger has done so for the captures. */
export function* markOpening(exchange: Exchange, choice: Choice): Steps<void> {
  const { dialogue, services } = exchange;
  if (!dialogue.opened || !dialogue.list.form) return;
  const lesson = services.taggers.lessons.ofForm(dialogue.list.form);
  if (!lesson || lesson !== choice.lesson) yield* mark(exchange, lesson);
  exchange.notes?.mark(exchange.marks);
}
