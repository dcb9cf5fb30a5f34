import { builtIn, builtInTagger } from '../../built-ins.js';
import type { Conversation } from '../../conversation/compile.js';
import { readConversation } from '../../conversation/load.js';
import { bareHost, SetupError, type ClassifierPlugin } from '../../engine/host/contract.js';
import { isTaggerPlugin } from '../../engine/host/tagger-host.js';
import { TypeHosting, isEntityPlugin } from '../../engine/host/type-host.js';
import { namedActions, type ClassifierUse, type Model } from '../../engine/model.js';
import { unknownAction } from '../../engine/turn/action.js';
import { ReparteeError, conversationError } from '../../errors.js';
import { checkChains } from './chains.js';
import type { Code } from './code.js';
import { checkExamples } from './examples.js';
import { error, quote, warning, type Finding } from './finding.js';
import { checkMarks } from './marks.js';
import { checkPatterns } from './patterns.js';
import { checkReplies } from './replies.js';
import { checkShadowing } from './shadow/shadowing.js';
import { checkSlips } from './slips.js';
import { checkTemplates, readsCapture } from './templates.js';
import { checkTimers } from './timers.js';

export interface Report {
  /** In file order. */
  readonly findings: readonly Finding[];
  /** What was not checked. */
  readonly notes: readonly string[];
}

/** Finds a bot's mistakes. Trains no classifier, runs no action and writes nothing. */
export async function checkBot(path: string, code?: Code): Promise<Report> {
  let conversation: Conversation;
  try {
    conversation = readConversation(path);
  } catch (thrown) {
    return { findings: loadErrors(thrown), notes: [] };
  }
  const { model } = conversation;
  const notes: string[] = [];
  const note = (text: string): void => void notes.push(text);
  const findings = [
    ...model.warnings.map((doubt) => warning('load', doubt, doubt.message)),
    ...(await checkPlugins(model, code)),
    ...checkActions(model, code, note),
    ...checkReplies(model, code),
    ...checkCuts(conversation),
    ...checkSlips(model),
    ...checkPatterns(model, note),
    ...checkShadowing(model),
    ...checkExamples(model),
    ...checkMarks(model, code, (name) => readsCapture(model, name)),
    ...checkChains(model, code),
    ...checkTimers(model),
    ...checkTemplates(model, code, await variablesOfPlugins(model, code)),
  ];
  return { findings: inOrder(findings), notes };
}

function loadErrors(thrown: unknown): Finding[] {
  if (!(thrown instanceof ReparteeError) || thrown.problems.length === 0) throw thrown;
  return thrown.problems.map((problem) => error('load', problem, problem.message));
}

const isClassifier = (plugin: Code['plugins'][number]): plugin is ClassifierPlugin =>
  !isEntityPlugin(plugin) && !isTaggerPlugin(plugin);

async function checkPlugins(model: Model, code: Code | undefined): Promise<Finding[]> {
  const plugins = code?.plugins ?? [];
  const entities = new TypeHosting(model, () => undefined);
  for (const plugin of plugins.filter(isEntityPlugin)) entities.register(plugin);
  const supplied = new Set(plugins.filter(isClassifier).map(({ name }) => name));
  const loads = model.classifiers
    .filter(({ name }) => !supplied.has(name))
    .map((use) => () => tryClassifier(use, model));
  const findings: Finding[] = [];
  const attempts: (() => unknown)[] = [() => entities.assertKnown(), ...loads, () => tryTagger(model, code)];
  for (const attempt of attempts) {
    try {
      await attempt();
    } catch (thrown) {
      findings.push(...loadErrors(thrown));
    }
  }
  return findings;
}

/** A built-in is made with nothing to learn, which tests its options. Others are only loaded, as making one may cost. */
async function tryClassifier(use: ClassifierUse, { language }: Model): Promise<void> {
  const plugin = await use.load();
  if (!builtIn(use.name)) return;
  try {
    await plugin.create([], use.options, bareHost(language, use.folder));
  } catch (thrown) {
    throw thrown instanceof SetupError ? conversationError([{ ...use.place, message: thrown.message }]) : thrown;
  }
}

async function tryTagger({ tagger: use, language }: Model, code: Code | undefined): Promise<void> {
  if (!use || use.isDefault || code?.plugins.some((one) => isTaggerPlugin(one) && one.name === use.name)) return;
  await use.load();
  try {
    await builtInTagger(use.name)?.learn([], use.options, bareHost(language, use.folder));
  } catch (thrown) {
    throw thrown instanceof SetupError ? conversationError([{ ...use.place, message: thrown.message }]) : thrown;
  }
}

async function variablesOfPlugins({ classifiers }: Model, code: Code | undefined): Promise<string[]> {
  const supplied = (code?.plugins ?? []).filter(isClassifier);
  const names = new Set([...classifiers, ...supplied].map(({ name }) => name));
  const asked = Array.from(names, async (name) => {
    const use = classifiers.find((one) => one.name === name);
    const plugin = supplied.find((one) => one.name === name) ?? (await use?.load());
    return plugin?.sets?.(use?.options ?? {}) ?? [];
  });
  // One that does not load has been reported.
  return (await Promise.allSettled(asked)).flatMap((result) => (result.status === 'fulfilled' ? result.value : []));
}

function checkActions(model: Model, code: Code | undefined, note: (text: string) => void): Finding[] {
  const uses = namedActions(model);
  if (!code) {
    if (uses.length > 0) note('Actions were not checked. Name their file with --module.');
    return [];
  }
  const missing = uses.filter(({ name }) => !code.actions.has(name));
  return missing.map(({ name, place }) => error('unknown-action', place, unknownAction(name, code.actions)));
}

function checkCuts({ sources }: Conversation): Finding[] {
  return sources
    .flatMap(({ cutShort = [] }) => cutShort)
    .map((cut) => {
      const message = `the text ends at ${quote(cut.text)}, as YAML reads ${quote(cut.comment)} as a comment. Put all of it in single quotes.`;
      return warning('cut-short', cut, message);
    });
}

/** Each once: lists share responses and texts. */
function inOrder(findings: readonly Finding[]): Finding[] {
  return [...new Map(findings.map((finding) => [JSON.stringify(finding), finding])).values()].sort(
    (a, b) => a.file.localeCompare(b.file, 'en') || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0),
  );
}
