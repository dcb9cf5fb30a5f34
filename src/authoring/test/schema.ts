import * as v from 'valibot';
import {
  checked,
  duration,
  filledText,
  flag,
  fraction,
  key,
  many,
  part,
  table,
  text,
} from '../../conversation/scalars.js';
import type { Via } from '../../engine/types.js';
import { errorCodes } from '../../errors.js';
import { isRecord } from '../../record.js';
import { suggest } from '../../text/suggest.js';
import { timeOf } from './values.js';

const VIAS: readonly Via[] = ['command', 'phrase', 'slot', 'classifier', 'trigger', 'error', 'handOff', 'none'];

function oneOf(words: readonly string[], wanted: string): typeof text {
  const complaint = ({ input }: { input: string }): string => `must be ${wanted}.${suggest(input, words)}`;
  return v.pipe(
    text,
    v.check((word) => words.includes(word), complaint),
  );
}

const time = v.pipe(
  checked('text', (value) => !Number.isNaN(timeOf(value)), 'must be an ISO time such as 2025-03-14T09:30:00Z.'),
  v.transform(timeOf),
);

const draw = v.pipe(
  fraction,
  v.check((value) => value < 1, 'must be less than 1.'),
);

const isText = (value: unknown): boolean => typeof value === 'string';
const isName = (value: unknown): boolean => value === null || isText(value);

const variablesOrNone = checked<unknown>(
  'value',
  (value) => value === null || value === 'null' || isRecord(value),
  'must be a map of variables, or empty.',
);

const button = v.union(
  [text, v.strictObject({ title: text, value: text }), v.strictObject({ title: text, url: text })],
  'must be a text, { title, value } or { title, url }.',
);
const image = v.union(
  [text, v.strictObject({ url: text, alt: v.optional(text) })],
  'must be an address, or { url, alt }.',
);

const timer = v.union(
  [v.strictObject({ run: filledText, after: filledText }), v.strictObject({ run: filledText, at: filledText })],
  'must be { run, after } or { run, at }.',
);
const yes = v.pipe(
  flag,
  v.check((value) => value, 'must be true.'),
);

export const stubReplySchema = v.object({
  text: key(text, 'Sent as it is.'),
  markdown: key(text, 'Sent as it is.'),
  image: key(image, 'An address, or { url, alt }.'),
  buttons: key(many(button), 'Answers to offer.'),
});

export const stubSchema = v.object({
  set: key(table('value'), 'Variables that the action sets.'),
  unset: key(many(text), 'Variables that it removes.'),
  say: key(many(part('stubReply')), 'What it says: a text, { text, markdown, image, buttons }, or a list of these.'),
  push: key(many(part('stubReply')), 'What it pushes, written as `say` is.'),
  schedule: key(many(timer), 'The timers that it sets: { run, after } or { run, at }.'),
  returns: key(part('value'), "What it returns: a chain's name, stay, end, read, false, or a list of responses."),
  throws: key(text, 'Makes it throw, with this message.'),
});

/** What a file, a test and a step may each say. The nearest wins. */
const surroundings = {
  now: key(time, 'Sets the clock to an ISO time. Without a zone it is UTC.'),
  client: key(table('value'), 'What templates and actions see as `client`.'),
  actions: key(table('stubs'), 'Stand-ins for actions, by name: a stub, or a list of stubs for successive calls.'),
};

export const expectationsSchema = v.object({
  text: key(many(text), 'The replies joined by line breaks, or a list of every reply. [] means none.'),
  contains: key(many(filledText), 'Text that the replies hold.'),
  lacks: key(many(filledText), 'Text that the replies do not hold.'),
  matches: key(many(filledText), 'A regex, written as a command is, that the replies match.'),
  markdown: key(many(text), 'The Markdown of every reply that has some, in order.'),
  image: key(many(image), 'Every image, in order: its address, or { url, alt }.'),
  buttons: key(many(button), 'Every button offered, in order.'),
  response: key(filledText, 'The response that answers.'),
  path: key(many(filledText), 'The responses of the read chain, ending with the one that answers.'),
  via: key(oneOf(VIAS, `one of ${VIAS.join(', ')}`), 'How the response won.'),
  classifier: key(filledText, 'The classifier that decided.'),
  chain: key(
    checked<string | null>('value', isName, "must be a chain's name, or empty."),
    'The chain that is active afterwards. Empty means the default list.',
  ),
  vars: key(table('value'), 'Some of the variables afterwards. An empty value means unset.'),
  pushed: key(many(text), 'The text of every reply that is pushed, in order. [] means none.'),
  later: key(many(filledText), 'The response of every timer that is set, in order. [] means none.'),
  handedOff: key(flag, 'Whether a person has the conversation afterwards.'),
  error: key(oneOf(Object.keys(errorCodes), 'an error code'), 'The code that the turn fails with.'),
});

export const stepSchema = v.object({
  user: key(text, "The user's message."),
  trigger: key(filledText, 'Runs this response without a message.'),
  captures: key(table('value'), 'What a triggered response sees as `captures`, as if a timer had carried them.'),
  greet: key(yes, 'Opens the chat.'),
  staff: key(filledText, "A person's answer to a user who is handed off."),
  handBack: key(yes, 'Gives the conversation back to the bot.'),
  wait: key(duration, 'Lets time pass, as in 30m, and runs the timers that come due.'),
  reset: key(variablesOrNone, 'Starts a new session with exactly these variables. Empty: forgets the user.'),
  as: key(text, "The user's id. Default: the session that `repartee chat` uses."),
  random: key(many(draw), "Numbers from 0 up to 1, which make this turn's oneOf choices."),
  ...surroundings,
  ...expectationsSchema.entries,
});

export const testSchema = v.object({
  name: key(filledText, 'What the test shows.'),
  steps: key(many(part('step')), 'Each is one of user, trigger, greet, staff, handBack, wait and reset.'),
  timers: key(flag, 'With false no timer runs, and no hand-off is ended between turns.'),
  ...surroundings,
});

export const testFileSchema = v.object({
  $schema: v.optional(text),
  bot: key(filledText, 'The conversation file or folder, relative to this file.'),
  module: key(many(filledText), 'Modules of actions and plugins, relative to this file.'),
  tests: key(many(part('test')), 'Each runs on fresh sessions.'),
  ...surroundings,
});

export type Expectations = Partial<v.InferOutput<typeof expectationsSchema>>;
