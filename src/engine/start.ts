import { formatProblem, type Problem } from '../errors.js';
import { allLanguages } from '../languages/index.js';
import { createStemmer } from '../languages/stem.js';
import { namedActions } from './model.js';
import type { WarningCode } from './observe/events.js';
import { isTaught } from './reach.js';
import type { Runtime } from './runtime.js';
import { unknownAction } from './turn/action.js';
import { forms, sentences } from './turn/lazy-parts.js';

/** Tells what had to wait for the actions and the listeners. */
export function warnOfDoubts(runtime: Runtime): void {
  const { model, actions } = runtime;
  const tell = (code: WarningCode, doubt: Problem): void => {
    const { file, line, column } = doubt;
    runtime.warn({ code, message: formatProblem(doubt), place: { file, line, column } });
  };
  for (const doubt of model.warnings) tell('CONVERSATION', doubt);
  for (const { name, place } of namedActions(model)) {
    if (!actions.has(name)) tell('MISSING_ACTION', { ...place, message: unknownAction(name, actions) });
  }
}

/** Loads and trains all that a turn would otherwise have to wait for. */
export async function prepare(runtime: Runtime): Promise<void> {
  const { model, classifiers } = runtime;
  runtime.entities.warm();
  if (model.sentences) sentences();
  if (runtime.hasForms) {
    forms();
    // A form reads every language's cues, and stems the words that name a slot.
    allLanguages();
    createStemmer(model.language);
  }
  for (const list of model.lists) {
    if (list === model.root || list.responses.some(isTaught)) await classifiers.of(runtime.reachOf(list));
  }
  await runtime.taggers.ready();
}
