import { createBot } from 'repartee';

/** A bot with one response, named "hit". */
export function botWith(response, rules = {}) {
  return createBot({ classifiers: [], rules, responses: [{ name: 'hit', say: 'ok', ...response }] });
}

/** The captures of the turn, or undefined when the response did not answer. */
export async function capturesOf(response, text, rules) {
  const turn = await (await botWith(response, rules)).listen(text);
  return turn.response === 'hit' ? turn.captures : undefined;
}

/** The error with which the definition is refused. */
export async function mistakeIn(response, rules) {
  try {
    await botWith(response, rules);
  } catch (error) {
    return error;
  }
  throw new Error('The definition was accepted.');
}
