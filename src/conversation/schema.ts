import * as v from 'valibot';
import type { Action } from '../engine/types.js';
import { checked, count, duration, filledText, flag, fraction, key, many, part, table, text } from './scalars.js';

const isName = (value: unknown): boolean => typeof value === 'string' && value !== '';
const isAction = (value: unknown): boolean => typeof value === 'function' || isName(value);
const action = checked<Action | string>('text', isAction, "must be an action's name.");
const command = checked<RegExp | string>(
  'text',
  (value) => value instanceof RegExp || isName(value),
  'must be a regex. Put it in single quotes, as YAML reads [ and { as lists and maps.',
);
const typeName = v.pipe(
  checked<unknown>(
    'text',
    (value) => !Array.isArray(value),
    'is a name. List the values under `entities`, and name that entity here.',
  ),
  filledText,
);

// Craneo's spellings. A key without a description is not offered to authors.
const handler = v.optional(action);
const responseList = v.optional(v.array(v.unknown()));

function isLanguage(tag: string): boolean {
  try {
    return /^[a-z]{2,3}(-|$)/.test(Intl.getCanonicalLocales(tag)[0] ?? '');
  } catch {
    return false;
  }
}

const language = v.pipe(
  text,
  v.transform((tag) => tag.replaceAll('_', '-')),
  v.check(isLanguage, 'must be a language tag such as en, de or pt-BR.'),
);

function isZone(zone: string): boolean {
  return (require('../values/calendar.js') as typeof import('../values/calendar.js')).isZone(zone);
}

const timezone = v.pipe(
  text,
  v.check(isZone, 'must be a time zone such as Europe/London, or an offset such as +02:00.'),
);
const prefer = checked<'past' | 'future'>(
  'text',
  (value) => value === 'past' || value === 'future',
  'must be past or future.',
);
const region = v.pipe(
  text,
  v.transform((code) => code.toUpperCase().replace(/^UK$/, 'GB')),
  v.regex(/^[A-Z]{2}$/, "must be a country's two letters, such as GB or US."),
);

export const buttonSchema = v.object({
  title: v.pipe(filledText, v.description('What the button shows.')),
  value: key(filledText, 'The message that it sends.'),
  url: key(filledText, 'The address that it opens: http, https, mailto or tel.'),
});

export const imageSchema = v.object({
  url: v.pipe(filledText, v.description('Its address: http or https.')),
  alt: key(text, 'What it shows, for those who cannot see it.'),
});

export const replySchema = v.object({
  text: key(text, 'A Liquid template.'),
  markdown: key(text, 'A Liquid template of Markdown. The values put into it stay text.'),
  image: key(part('image'), 'An address, or { url, alt }.'),
  buttons: key(many(part('button')), 'Answers to offer: texts, { title, value } or { title, url }.'),
  oneOf: key(many(part('say')), 'Alternatives, of which one is sent.'),
});

const step = {
  set: key(table('value'), 'Variables to set, as Liquid templates. An empty value removes the variable.'),
  action: key(action, 'The name of a function given in `actions`, or with --module.'),
  say: key(part('say'), 'A text, { text, markdown, image, buttons }, { oneOf }, or a list of these, all sent.'),
};

export const stepSchema = v.object({
  when: key(filledText, 'A Liquid condition. The step is left out unless it holds.'),
  ...step,
});

const effects = {
  ...step,
  steps: key(many(part('step')), 'More to do, in order: each step has when, set, action and say.'),
  next: key(filledText, "A chain's name, stay or end."),
  later: key(many(part('later')), 'Runs a response later, and pushes its replies: { after: 4m, run: ready }.'),
  handOff: key(part('handOff'), 'Leaves the conversation to a person: true, or { wait, say }.'),
};

export const laterSchema = v.object({
  run: key(filledText, "A response's name."),
  after: key(filledText, 'A length of time such as 4m, or a template that gives one, or seconds.'),
  at: key(filledText, "A template that gives an ISO instant, or a time in the user's zone such as tomorrow at 9:00."),
});

export const handOffSchema = v.object({
  wait: key(duration, 'If nobody answers for this long, the bot takes over. Default 10m.'),
  say: key(part('say'), 'What the bot says then.'),
});

export const responseSchema = v.object({
  name: key(filledText, 'commandNotFound answers when nothing else does.'),
  commands: key(many(command), 'Regexes, in single quotes. Bare ones ignore case.'),
  phrases: key(many(filledText), 'Whole messages, with (a|b), [optional], {wildcard}, (a;b) and <rule>.'),
  keywords: key(many(many(filledText)), 'The outer list is AND, each inner list is OR.'),
  examples: key(
    many(part('example')),
    'Messages that classifiers learn from: texts, or { text, attributes }. "play [Blue Train](album)" marks a value.',
  ),
  title: key(filledText, 'What its button says when the bot asks "did you mean". Default: its name.'),
  when: key(filledText, 'A Liquid condition that must hold for this response to count.'),
  anywhere: key(flag, 'Also heard inside every chain, which then carries on.'),
  read: key(part('read'), 'A chain, or a list written in place, that reads the same message again.'),
  ...effects,
  response: handler,
  responseList,
});

export const exampleSchema = v.object({
  text: v.pipe(filledText, v.description('The message.')),
  attributes: key(table('value'), 'Fields of the client that would send it.'),
});

export const effectsSchema = v.object(effects);

const retries = key(count(0), 'How often to ask again after a bad answer, before giving up. Default 3 in a form.');

export const slotSchema = v.object({
  type: key(
    typeName,
    'An entity, or text (the default), number, ordinal, money, boolean, name, email, phone, url, date, time, datetime or duration.',
  ),
  ask: key(part('say'), 'The question.'),
  invalid: key(part('say'), 'Said after a bad answer, before the question is put again.'),
  buttons: key(many(part('button')), 'Answers to offer with the question.'),
  examples: key(many(filledText), 'Answers with their values marked, as in "just [two](guests) of us".'),
  after: key(many(filledText), 'The value comes after one of these words, as in "to Oslo".'),
  before: key(many(filledText), 'The value comes before one of these words, as in "2 seats".'),
  min: key(filledText, 'The least value, such as 1, today or 17:00, or the shortest text.'),
  max: key(filledText, 'The greatest value, such as 9, in 90 days or 22:00, or the longest text.'),
  prefer: key(prefer, 'past reads "20 February" as the last one, and not the next.'),
  region: key(region, 'The country of a phone number that names none, such as GB.'),
  integer: key(flag, 'Takes whole numbers only.'),
  many: key(flag, 'Collects a list of values.'),
  open: key(flag, 'Also takes a value that its entity does not list, as it was typed.'),
  optional: key(flag, 'The user may skip it.'),
  secret: key(flag, 'Keeps its answer out of logs and remembered turns.'),
  title: key(filledText, 'What users call it, as in "change the date". Its name is understood too.'),
  when: key(filledText, 'A Liquid condition. The slot is skipped unless it holds.'),
  validate: key(action, 'An action that returns false, or a text to send, to refuse the value.'),
  retries,
});

export const chainSchema = v.object({
  slots: key(table('slot'), 'Makes the chain a form. Slots are asked in order, and their values land in vars.'),
  confirm: key(part('say'), 'Reads the values back once every slot is filled, and asks for a yes.'),
  done: key(part('ending'), 'Runs when every slot is filled, and confirmed: set, action, say and next.'),
  declined: key(part('ending'), 'Runs after a no to confirm: set, action, say and next.'),
  retries,
  giveUp: key(part('ending'), 'Runs when the retries are used up: set, action, say and next.'),
  inherit: key(flag, 'The default list answers what these responses do not, and lends them its examples by name.'),
  responses: key(many(part('response')), 'The responses heard while this chain is active.'),
});

export const classifierSchema = v.looseObject({
  use: v.pipe(filledText, v.description('A built-in, a registered plugin, ./a-file.js or a package.')),
  threshold: key(fraction, 'The least confidence that wins.'),
});

export const taggerSchema = v.looseObject({ use: classifierSchema.entries.use });

export const clarifySchema = v.object({
  say: key(filledText, 'The question.'),
  sayOne: key(filledText, 'The question when there is one guess.'),
  margin: key(fraction, 'How close the runner-up must be. Default 0.15.'),
  floor: key(fraction, 'The least value at which a miss is offered as a guess. Default 0.3; 1 offers none.'),
});

export const limitsSchema = v.object({
  messageLength: key(count(1), 'Characters in a message. Default 4096.'),
  sessionSize: key(count(1), "Characters in a session's JSON. Default 65536."),
  sessionLife: key(duration, 'An idle session is forgotten after this. Default 30d.'),
  handlerTime: key(duration, 'For an async action. Default 10s.'),
  classifierTime: key(duration, "For an async classifier's answer. Default 2s."),
  setupTime: key(duration, "For an async plugin's create, since it last reported progress. Default 30s."),
  digressions: key(count(0), 'Chains that can wait under the active one. Default 3.'),
  timers: key(count(0), 'Timers that one user can have. Default 1000.'),
  waitingReplies: key(count(1), 'Pushes that can wait for one user. Default 1000.'),
});

export const fileSchema = v.object({
  $schema: v.optional(text),
  name: key(filledText, "The bot's name."),
  language: key(language, 'A language tag. Default en.'),
  timezone: key(timezone, 'For a client that gives none, such as Europe/London. Default UTC.'),
  timeout: key(duration, 'An idle chain ends after this. Default 24h.'),
  limits: key(part('limits'), 'Bounds on sizes and times.'),
  clarify: key(part('clarify'), 'Ask when two responses are close, or one nearly won: true, a question, or settings.'),
  greeting: key(filledText, 'The name of the response to run when a chat opens.'),
  onError: key(part('ending'), 'Answers when an action or a template fails: a text, or action and say.'),
  include: key(many(filledText), 'Files or folders that belong to this bot.'),
  classifiers: key(many(part('classifier')), 'Asked in turn when no regex matches. [] means regexes only.'),
  tagger: key(part('tagger'), 'Learns the values that examples mark. Default crf; false learns none.'),
  examples: key(many(filledText), 'Files of examples, with columns text and intent.'),
  sentences: key(flag, 'Answer each sentence of a message.'),
  entities: key(table('entity'), 'Slot types: values with synonyms, a list, a file or a regex.'),
  rules: key(table('rule'), 'Named parts of phrases, used as <name>.'),
  responses: key(many(part('response')), 'The default list. The first response that matches wins.'),
  responseList,
  chains: key(table('chain'), 'Named lists, reached by `next` and `read`.'),
});

export type FileData = v.InferOutput<typeof fileSchema>;
export type ResponseData = v.InferOutput<typeof responseSchema>;
export type ChainData = v.InferOutput<typeof chainSchema>;
