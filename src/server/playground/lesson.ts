import type { Lesson, Teaching } from '../../../web/protocol.js';
import { addExample, listOf, type Holder } from '../../conversation/edit/add-example.js';
import { EditRefusal } from '../../conversation/edit/text-file.js';
import { NOT_FOUND } from '../../engine/host/contract.js';
import type { Explanation, ExplanationStep } from '../../engine/observe/explanation.js';
import { checkMessage } from '../../engine/request.js';
import { ReparteeError, formatPlace, type Place } from '../../errors.js';
import { wordingOf } from '../../text/tokens.js';
import type { Edition, LiveBot, Situation } from './live-bot.js';

const lineOf = ({ file, line }: Place): string => formatPlace({ file, line });
const nameOf = (response: string): string => (response === NOT_FOUND ? 'off topic' : JSON.stringify(response));
const holderOf = ({ response, place }: Holder): string => `${nameOf(response)} at ${lineOf(place)}`;

/** Adds an example, reloads the bot, and rehearses the message where it was first heard. */
export async function giveLesson(live: LiveBot, teaching: Teaching, situation: Situation): Promise<Lesson> {
  const text = teaching.message.replace(/\r\n?/g, '\n').trim();
  try {
    const edition = await current(live);
    checkMessage(text, edition.bot.runtime.limits.messageLength);
    if (wordingOf(text) === '') throw new EditRefusal('This message has no words to learn from.');
    const step = stepFor(edition, teaching, await live.rehearse(text, situation));
    if (step?.rule && step.response !== teaching.response) {
      const rule = `The ${step.rule.kind} of ${holderOf({ ...step, place: step.rule.place })}`;
      throw new EditRefusal(`${rule} takes this message before any example counts. Narrow it, then teach again.`);
    }
    const addition = addExample(live.path, teaching, text, teaching.move ?? false);
    if (addition.status === 'taken') {
      const note = `This is already an example of ${holderOf(addition.by)}.`;
      return { status: 'taken', notes: [note], replies: [], retry: { ...teaching, move: true } };
    }
    const holder = holderOf({ ...teaching, place: addition.place });
    const notes = [
      addition.status === 'added' ? `Added to ${holder}.` : `It is already an example of ${holder}.`,
      ...addition.movedFrom.map(({ response, place }) => `Removed from ${nameOf(response)} in ${place.file}.`),
    ];
    await live.refresh();
    const why = live.errors.length === 0 ? await live.rehearse(text, situation) : undefined;
    if (!why) return { status: 'unlearnt', notes: [...notes, 'Send it again to see the answer.'], replies: [] };
    const obstacle = obstacleTo(teaching, why, live.edition ?? edition);
    const skipped = why.skippedActions.length > 0 ? ', with no action run' : '';
    notes.push(
      obstacle ?? (why.replies.length > 0 ? `The answer is now${skipped}:` : `It now says nothing${skipped}.`),
    );
    return { status: obstacle ? 'unlearnt' : 'learnt', notes, replies: why.replies };
  } catch (error) {
    if (!(error instanceof EditRefusal || error instanceof ReparteeError)) throw error;
    return { status: 'refused', notes: [`Nothing was written. ${error.message}`], replies: [] };
  }
}

async function current(live: LiveBot): Promise<Edition> {
  await live.refresh();
  if (!live.edition || live.errors.length > 0) throw new EditRefusal('The bot does not load. Fix it first.');
  return live.edition;
}

/** The first reading in which the response could have been chosen. */
function stepFor({ bot }: Edition, teaching: Teaching, why: Explanation | undefined): ExplanationStep | undefined {
  const { model } = bot.runtime;
  const { responses } = listOf(model, teaching);
  if (teaching.response === NOT_FOUND && teaching.list === null) return why?.steps.at(-1);
  const anywhere = responses.some(({ name, anywhere }) => anywhere && name === teaching.response);
  return why?.steps.find(({ list }) => anywhere || list === teaching.list);
}

/** Why the response still does not answer, if it does not. */
function obstacleTo(teaching: Teaching, why: Explanation, edition: Edition): string | undefined {
  const { response, list } = teaching;
  const step = stepFor(edition, teaching, why);
  if (!step)
    return `But it is heard only in ${list === null ? 'the default list' : `"${list}"`}, not where this was said.`;
  if (step.response === response || (response === NOT_FOUND && step.via === 'none')) return undefined;
  const passed = step.passedOver.find((one) => one.response === response);
  if (passed) return `But its condition does not hold here: ${passed.when}`;
  if (step.via === 'slot') return 'But the form takes this message as its answer.';
  if (step.response === 'clarify' && !step.place) return 'But the bot is still unsure. Add more examples.';
  const decider = step.classifiers.find(({ decided }) => decided);
  if (decider && step.via !== 'none') {
    const fix = decider.name === 'keywords' ? 'Narrow its keywords.' : 'Add more examples.';
    return `But ${decider.name} still chooses ${nameOf(step.response)}. ${fix}`;
  }
  return 'But it is still unanswered. Add more examples, and check that one of the classifiers learns from examples.';
}
