import { randomUUID } from 'node:crypto';
import type { Exchange, Quote, Step } from '../../../web/protocol.js';
import type { Bot } from '../../engine/bot.js';
import type { ExplanationStep } from '../../engine/observe/explanation.js';
import { reasonOf, type Place } from '../../errors.js';
import type { BotFiles } from './bot-files.js';
import type { Edition } from './live-bot.js';

/** With no message and no turn, as for a push. */
export const blankExchange = (): Exchange => ({ id: randomUUID(), replies: [], steps: [], diverged: false });

/** Rehearses a turn to learn why it goes as it does, then runs it. No message greets. A failure is part of the result. */
export async function runExchange(edition: Edition | undefined, client: object, message?: string): Promise<Exchange> {
  const blank = { ...blankExchange(), message };
  if (!edition) return { ...blank, error: 'No bot has loaded yet. Fix the errors and save.' };
  const { bot, files } = edition;
  // A rehearsal can fail where the turn does not, for want of a variable that an action sets.
  const why = message === undefined ? undefined : await bot.explain(message, client).catch(() => undefined);
  const rehearsed = { ...blank, from: why?.from, steps: why?.steps.map((step) => quoted(step, files)) ?? [] };
  try {
    const turn = await (message === undefined ? bot.greet(client) : bot.listen(message, client));
    const { replies, response, via, vars, later } = turn;
    const to = await activeState(bot, client);
    const ran = message !== undefined && via !== 'error' && via !== 'handOff';
    const diverged = ran && (why?.response !== response || why.to !== to);
    return { ...rehearsed, replies, response, via, vars, later, to, diverged };
  } catch (error) {
    return { ...rehearsed, error: reasonOf(error) };
  }
}

export async function activeState(bot: Bot, client: object): Promise<string | undefined> {
  return (await bot.explain('', client).catch(() => undefined))?.from;
}

function quoted(step: ExplanationStep, files: BotFiles): Step {
  const quote = (place: Place): Quote => ({ ...place, code: files.lineAt(place) });
  return {
    ...step,
    place: step.place && quote(step.place),
    rule: step.rule && { ...step.rule, place: quote(step.rule.place) },
    passedOver: step.passedOver.map((passed) => ({ ...passed, place: quote(passed.place) })),
  };
}
