import type { Document } from '../../engine/host/foreign.js';
import { isRecord } from '../../record.js';
import { demand, isText } from './arguments.js';

export type Id = string | number;

export interface Message {
  type: string;
  content: unknown;
}

export interface Topic {
  name: string | undefined;
  confidence: number;
}

/** A skill as chosen for one sentence. */
export interface ChosenSkill extends Omit<Skill, 'topic'> {
  sentence: string;
  topic: Topic;
}

export interface Request {
  id: Id;
  message: { type: string; content: string };
  sentence: { all: string[]; current: string; index: number };
  skill: { all: ChosenSkill[]; current: ChosenSkill; index: number };
}

export interface Response {
  id: Id;
  message?: Message;
  isFinal?: boolean;
  next(error?: unknown): void;
  send(message?: Message): void;
  final(): Response;
  lockConversationForNext(): Response;
}

type Topics = string | readonly string[] | undefined;
type Apply = (
  context: Record<string, unknown>,
  request: Request,
  response: Response,
  next: (error?: unknown) => void,
) => unknown;

export interface Skill {
  name: string | undefined;
  topic: Topics;
  apply: Apply;
}

interface Type<Args extends unknown[], Value> {
  (...args: Args): Value;
  new (...args: Args): Value;
}

/** Works with or without `new`. Its values are plain objects, and print as such, so `instanceof` goes by shape. */
function type<Args extends unknown[], Value>(
  make: (...args: Args) => Value,
  is: (value: unknown) => boolean,
): Type<Args, Value> {
  const construct = function (this: object | undefined, ...args: Args): Value {
    // A subclass keeps its own prototype, whether it calls `super(...)` or `Skill.call(this, ...)`.
    const inherits = Object.prototype.isPrototypeOf.call(
      construct.prototype,
      Object.getPrototypeOf(this ?? {}) as object,
    );
    return inherits ? Object.assign(this!, make(...args)) : make(...args);
  };
  function hasInstance(this: { prototype: object }, value: object): boolean {
    return this === construct ? is(value) : Object.prototype.isPrototypeOf.call(this.prototype, value);
  }
  return Object.defineProperty(construct, Symbol.hasInstance, { value: hasInstance }) as Type<Args, Value>;
}

const isMessage = (value: unknown): value is Message => isRecord(value) && isText(value.type) && 'content' in value;
const hasType = (name: string) => (value: unknown) => isMessage(value) && value.type === name;
const isDocument = (value: unknown): boolean => isRecord(value) && isText(value.topic) && isText(value.text);
export const isSkill = (value: unknown): value is Skill => isRecord(value) && typeof value.apply === 'function';

function message(type: string, content: unknown): Message {
  demand(isText(type), 'A Message takes a type, as text, and then its content.');
  return { type, content };
}

const singleLine = (content: unknown): Message => message('SingleLine', content);

function multiLine(lines: readonly unknown[]): Message {
  demand(Array.isArray(lines), 'A MultiLineMessage takes a list of lines.');
  return message('MultiLine', lines);
}

function correspondence(id: Id, said?: Message): { id: Id; message: Message | undefined } {
  demand(!said || isMessage(said), 'A Correspondence takes an id and a Message.');
  return { id, message: said };
}

function context(id: Id): { id: Id; data: Record<string, unknown> } {
  demand(id || id === 0, 'A Context takes an id.');
  return { id, data: {} };
}

export function document(topic: string, text: string): Document {
  demand(isDocument({ topic, text }), 'Training takes a topic and one text, each a string that is not empty.');
  return { topic, text };
}

function skill(name: string | undefined, topic: Topics, apply: Apply): Skill {
  demand(name === undefined || isText(name), "A skill's name must be text, or undefined.");
  demand(
    [topic ?? []].flat().every(isText),
    `The topic of skill "${name}" must be text, a list of texts, or undefined.`,
  );
  demand(typeof apply === 'function', `Skill "${name}" needs a function after its name and topic.`);
  return { name, topic, apply };
}

function randomSkill(name: string | undefined, topic: Topics, replies: readonly (string | Message)[]): Skill {
  const valid = Array.isArray(replies) && replies.length > 0;
  demand(
    valid && replies.every((reply) => typeof reply === 'string' || isMessage(reply)),
    `Skill "${name}" needs something to say, and each reply must be text or a Message.`,
  );
  const choices: readonly (string | Message)[] = replies;
  return skill(name, topic, (_context, _request, response, next) => {
    const reply = choices[Math.floor(Math.random() * choices.length)];
    response.message = typeof reply === 'string' ? singleLine(reply) : reply;
    next();
  });
}

/** talkify's guide to skills also gives a list of lines, and a list of one Message. */
function staticSkill(
  name: string | undefined,
  topic: Topics,
  reply: string | Message | readonly string[] | readonly [Message],
): Skill {
  const parts = [reply].flat();
  const isLines = Array.isArray(reply) && parts.length > 0 && parts.every(isText);
  demand(isLines || parts.length === 1, `Skill "${name}" takes a text, a list of lines or one Message.`);
  return randomSkill(name, topic, isLines ? [multiLine(parts)] : parts);
}

export const BotTypes = {
  Message: type(message, isMessage),
  SingleLineMessage: type(singleLine, hasType('SingleLine')),
  MultiLineMessage: type(multiLine, hasType('MultiLine')),
  Correspondence: type(correspondence, (value) => isRecord(value) && 'id' in value && !('data' in value)),
  Context: type(context, (value) => isRecord(value) && 'id' in value && isRecord(value.data)),
  TrainingDocument: type(document, isDocument),
  Skill: type(skill, isSkill),
  StaticResponseSkill: type(staticSkill, isSkill),
  StaticRandomResponseSkill: type(randomSkill, isSkill),
};
