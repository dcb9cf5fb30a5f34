import { basename } from 'node:path';
import { compileUses } from '../../conversation/classifier-uses.js';
import { compile } from '../../conversation/compile.js';
import { Cursor, codeSource } from '../../conversation/cursor.js';
import { readExamples, type Example } from '../../conversation/files/examples.js';
import { assemble, readConversation } from '../../conversation/load.js';
import type { BotOptions } from '../../conversation/options.js';
import { teach } from '../../conversation/teach.js';
import type { Bot } from '../../engine/bot.js';
import { NOT_FOUND, type ClassifierPlugin } from '../../engine/host/contract.js';
import type { TaggerPlugin } from '../../engine/host/tagger-contract.js';
import { isTaggerPlugin } from '../../engine/host/tagger-host.js';
import type { EntityPlugin } from '../../values/entity.js';
import type { ClassifierUse, Model } from '../../engine/model.js';
import { conversationError, type Problem } from '../../errors.js';
import { bySample } from './sample.js';

/** Where a mistake in a classifier named on the command line is said to be. */
export const CLASSIFIER_FLAG = '--classifier';
export const MODEL_FLAG = '--model';
/** The classifiers that `semantic` can stand in for. */
export const LEARNERS = ['naive-bayes', 'linear'];

export interface Subject {
  readonly file?: string;
  /** A file of examples, added to the bot's own. */
  readonly train?: string;
  /** These take the place of the bot's. */
  readonly classifiers?: readonly string[];
  /** Puts `semantic`, with this model, in place of the built-in learners. */
  readonly semanticModel?: string;
  readonly plugins: readonly (ClassifierPlugin | EntityPlugin | TaggerPlugin)[];
}

export function readSamples(file: string, warnings: Problem[]): Example[] {
  const problems: Problem[] = [];
  const examples = readExamples(file, problems, warnings);
  if (problems.length > 0) throw conversationError(problems);
  return examples.sort(bySample);
}

/** The bot to measure, untrained. It neither reads nor writes saved models. */
export function openSubject(subject: Subject, onProgress: BotOptions['onProgress']): Bot {
  const { file, train, classifiers, semanticModel } = subject;
  const conversation =
    file === undefined
      ? compile([codeSource({ responses: [{ name: NOT_FOUND }] })], [], basename(train ?? ''))
      : readConversation(file);
  const { model } = conversation;
  const problems: Problem[] = [];
  const warnings = [...model.warnings];
  if (train !== undefined) teach(readSamples(train, warnings), model.lists, problems);
  const named = classifiers?.flatMap((name) => usesNamed(name, model, problems)) ?? model.classifiers;
  const uses = semanticModel === undefined ? named : withSemantic(named, semanticModel, problems);
  if (problems.length > 0) throw conversationError(problems);
  const plugins = subject.plugins.filter((one) => isTaggerPlugin(one) || (classifiers?.includes(one.name) ?? true));
  return assemble(
    { ...conversation, model: { ...model, classifiers: uses, warnings } },
    { plugins, onProgress, cache: false },
  );
}

function withSemantic(uses: readonly ClassifierUse[], model: string, problems: Problem[]): ClassifierUse[] {
  const semantic = compileUses(
    new Cursor(codeSource({ use: 'semantic', model }, MODEL_FLAG), problems),
    uses[0]?.folder ?? '.',
  );
  const others = uses.filter(({ name }) => name !== 'semantic' && !LEARNERS.includes(name));
  const place = uses.findIndex((use) => !others.includes(use));
  return others.toSpliced(place < 0 ? others.length : place, 0, ...semantic);
}

/** A classifier that the bot already uses keeps its threshold and options. */
function usesNamed(name: string, model: Model, problems: Problem[]): ClassifierUse[] {
  const own = model.classifiers.filter((use) => use.name === name);
  return own.length > 0 ? own : compileUses(new Cursor(codeSource(name, CLASSIFIER_FLAG), problems), '.');
}
