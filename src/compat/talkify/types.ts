import type { Document } from '../../engine/host/foreign.js';
import { isRecord } from '../../record.js';
import { demand, isText } from './arguments.js';

export type Id = string | number;

export interface Message {
  type: string;
  content: unknown;
}

/** A skill as chosen for one sentence. */
export interface ChosenSkill extends Omit<Skill, 'topic'> {
  sentence: string;
  topic: { name: string | undefined; confidence: number };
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
  const construct = function (...args: Args): Value {
    return make(...args);
  };
  return Object.defineProperty(construct, Symbol.hasInstance, { value: is }) as Type<Args, Value>;
}

const isMessage = (value: unknown): value is Message => isRecord(value) && isText(value.type) && 'content' in value;
const hasType = (name: string) => (value: unknown) => isMessage(value) && value.type === name;
const isDocument = (value: unknown): boolean => isRecord(value) && isText(value.topic) && isText(value.text);
export const isSkill = (value: unknown): boolean => isRecord(value) && typeof value.apply === 'function';

function message(type: string, content: unknown): Message {
  demand(isText(type), 'A Message takes a type, as text, and then its content.');
  return { type, content };
}

const singleLine = (content: unknown): Message => message('SingleLine', content);

function multiLine(lines: readonly unknown[]): Message {
  demand(Array.isArray(lines), 'A MultiLineMessage takes a list of lines.');
  return message('MultiLine', lines);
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
  return skill(name, topic, (_context, _request, response) => {
    const reply = choices[Math.floor(Math.random() * choices.length)];
    response.send(typeof reply === 'string' ? singleLine(reply) : reply);
  });
}

const staticSkill = (name: string | undefined, topic: Topics, reply: string | Message): Skill =>
  randomSkill(name, topic, [reply]);

export const BotTypes = {
  Message: type(message, isMessage),
  SingleLineMessage: type(singleLine, hasType('SingleLine')),
  MultiLineMessage: type(multiLine, hasType('MultiLine')),
  TrainingDocument: type(document, isDocument),
  Skill: type(skill, isSkill),
  StaticResponseSkill: type(staticSkill, isSkill),
  StaticRandomResponseSkill: type(randomSkill, isSkill),
};
