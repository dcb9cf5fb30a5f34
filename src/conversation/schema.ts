import { z } from 'zod';
import type { Action } from '../engine/types.js';
import { duration, filledText, flag, many, numeric, part, table, text } from './scalars.js';

const isName = (value: unknown): boolean => typeof value === 'string' && value !== '';
const action = z
  .custom<Action | string>((value) => typeof value === 'function' || isName(value), "must be an action's name.")
  .meta({ shape: 'text' });
const command = z
  .custom<RegExp | string>(
    (value) => value instanceof RegExp || isName(value),
    'must be a regex. Put it in single quotes, as YAML reads [ and { as lists and maps.',
  )
  .meta({ shape: 'text' });
const count = numeric(z.number().int().min(1));

function isLanguage(tag: string): boolean {
  try {
    return /^[a-z]{2,3}(-|$)/.test(Intl.getCanonicalLocales(tag)[0] ?? '');
  } catch {
    return false;
  }
}

export const replySchema = z
  .strictObject({
    text: text.describe('A Liquid template.'),
    buttons: many(filledText).describe('Answers to offer. Choosing one sends its text.'),
    oneOf: many(part('say')).describe('Alternatives, of which one is sent.'),
  })
  .partial();

const effects = {
  set: table('value').describe('Variables to set, as Liquid templates. An empty value removes the variable.'),
  action: action.describe('The name of a function given in `actions`, or with --module.'),
  say: part('say').describe('A text, { text, buttons }, { oneOf }, or a list of these, all sent.'),
  next: filledText.describe("A chain's name, stay or end."),
};

export const responseSchema = z
  .strictObject({
    name: filledText.describe('commandNotFound answers when nothing else does.'),
    commands: many(command).describe('Regexes, in single quotes. Bare ones ignore case.'),
    phrases: many(filledText).describe('Whole messages, with (a|b), [optional], {wildcard}, (a;b) and <rule>.'),
    keywords: many(many(filledText)).describe('The outer list is AND, each inner list is OR.'),
    examples: many(filledText).describe('Messages that classifiers learn from.'),
    title: filledText.describe('What its button says when the bot asks "did you mean". Default: its name.'),
    when: filledText.describe('A Liquid condition that must hold for this response to count.'),
    anywhere: flag.describe('Also heard inside every chain, which then carries on.'),
    read: part('read').describe('A chain, or a list written in place, that reads the same message again.'),
    ...effects,
    response: action.meta({ shape: 'code' }),
    responseList: z.array(z.unknown()).meta({ shape: 'code' }),
  })
  .partial();

export const chainSchema = z
  .strictObject({
    responses: many(part('response')).describe('The responses heard while this chain is active.'),
  })
  .partial();

export const classifierSchema = z.looseObject({
  use: filledText.describe('A built-in, a registered plugin, ./a-file.js or a package.'),
  threshold: numeric(z.number().min(0).max(1)).describe('The least confidence that wins.').optional(),
});

export const clarifySchema = z
  .strictObject({
    say: filledText.describe('The question.'),
    margin: numeric(z.number().min(0).max(1)).describe('How close the runner-up must be. Default 0.15.'),
  })
  .partial();

export const limitsSchema = z
  .strictObject({
    messageLength: count.describe('Characters in a message. Default 4096.'),
    sessionSize: count.describe("Characters in a session's JSON. Default 65536."),
    sessionLife: duration.describe('An idle session is forgotten after this. Default 30d.'),
    handlerTime: duration.describe('For an async action. Default 10s.'),
    classifierTime: duration.describe("For an async classifier's answer. Default 2s."),
    setupTime: duration.describe("For an async plugin's create. Default 30s."),
    digressions: numeric(z.number().int().min(0)).describe('Chains that can wait under the active one. Default 3.'),
  })
  .partial();

export const fileSchema = z
  .strictObject({
    $schema: text,
    name: filledText.describe("The bot's name."),
    language: text
      .transform((tag) => tag.replaceAll('_', '-'))
      .refine(isLanguage, 'must be a language tag such as en, de or pt-BR.')
      .meta({ shape: 'text', description: 'A language tag. Default en.' }),
    timeout: duration.describe('An idle chain ends after this. Default 24h.'),
    limits: limitsSchema,
    clarify: part('clarify').describe('Ask when two responses are close: true, a question, or { say, margin }.'),
    include: many(filledText).describe('Files or folders that belong to this bot.'),
    classifiers: many(part('classifier')).describe('Asked in turn when no regex matches. [] means regexes only.'),
    examples: many(filledText).describe('Files of examples, with columns text and intent.'),
    rules: table('rule').describe('Named parts of phrases, used as <name>.'),
    responses: many(part('response')).describe('The default list. The first response that matches wins.'),
    responseList: z.array(z.unknown()).meta({ shape: 'code' }),
    chains: table('chain').describe('Named lists, reached by `next` and `read`.'),
  })
  .partial();

export type FileData = z.output<typeof fileSchema>;
export type ResponseData = z.output<typeof responseSchema>;
