import { isRecord } from '../../record.js';
import type { Model, Template } from '../model.js';
import type { Reply, Turn, Vars } from '../types.js';
import type { Frame, Session } from './record.js';
import { spellingsIn } from './spellings.js';

/** Stands for a secret in whatever is written down. */
export const MASK = '[secret]';

/** A shorter secret is hidden only where it is a whole word: "12" is not hidden in "2012". */
const DISTINCT = 4;
const TAGS = /\{\{.*?\}\}|\{%.*?%\}/gs;
const WORD_END = /[\p{L}\p{N}]$/u;
const WORD_START = /^[\p{L}\p{N}]/u;

export const secretSlotsOf = ({ lists }: Model): Set<string> =>
  new Set(lists.flatMap(({ form }) => form?.slots.filter(({ secret }) => secret).map(({ name }) => name) ?? []));

function textsIn(value: unknown): string[] {
  if (typeof value === 'string' || typeof value === 'number') return [String(value).trim()];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(textsIn) : [];
}

const mapValues = (record: object, change: (value: unknown, name: string) => unknown): Vars =>
  Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(value, name)]));

/** Learns what is secret in one turn, and makes the copies that may be logged and remembered. */
export class Secrets {
  /** Whether the message may hold an answer to a secret slot, good or bad. */
  inMessage = false;
  readonly #model: Model;
  readonly #slots: ReadonlySet<string>;
  readonly #session: Session;
  /** The secret slots, and the variables that hold copies. */
  readonly #names: Set<string>;
  readonly #texts = new Set<string>();
  /** What templates made of the message, which is secret if the message is. */
  readonly #echoes: unknown[] = [];
  readonly #wasInForm: boolean;
  readonly #before: Vars;

  /** Takes the session as it was loaded: an answer that comes after the form has timed out is a secret too. */
  constructor(model: Model, slots: ReadonlySet<string>, session: Session) {
    this.#model = model;
    this.#slots = slots;
    this.#session = session;
    this.#names = new Set([...slots, ...(session.secrets ?? [])]);
    this.#before = mapValues(session.vars, (value) => JSON.stringify(value));
    this.#wasInForm = this.#inForm();
    this.inMessage = session.stack.some((frame) => this.#secretsOf(frame).includes(frame.slot ?? ''));
    if (session.question?.secret) this.heard(session.question.message);
    this.#learnVars();
  }

  /** The message offered this for a secret slot. */
  heard(value: unknown): void {
    this.inMessage = true;
    this.#learn(value);
  }

  /** A filter or a tag may have changed a secret past finding, so all that such a template gave is secret. */
  rendered<Value>({ source }: Template<unknown>, result: Value): Value {
    const tags = source.match(TAGS)?.join('') ?? '';
    if (!/\||\{%/.test(tags)) return result;
    const read = Object.keys(this.#session.vars).filter((name) => tags.includes(name));
    if (read.some((name) => this.#slots.has(name) || this.#isCopy(name))) this.#learn(result);
    else if (/\b(message|captures)\b/.test(tags)) this.#echoes.push(result);
    return result;
  }

  /** Ends the learning. `parts` are the sentences with their captures. A turn that failed was not `understood`. */
  settle(message: string, parts: readonly { text: string; captures: object }[], understood: boolean): void {
    const session = this.#session;
    const captured = parts.some(({ captures }) => Object.keys(captures).some((name) => this.#slots.has(name)));
    // In such a form, what was not understood may be a bad correction.
    if (captured || (!understood && (this.#wasInForm || this.#inForm()))) this.inMessage = true;
    if (this.inMessage) this.#learn([message, parts.map(({ text, captures }) => [text, captures]), this.#echoes]);
    if (this.inMessage && session.question) session.question = { ...session.question, secret: true };
    for (const name of this.#slots) this.#learn(session.vars[name]);
    const copies = Object.keys(session.vars).filter((name) => !this.#slots.has(name) && this.#isCopy(name));
    for (const name of copies) this.#names.add(name);
    session.secrets = copies.length > 0 ? copies : undefined;
  }

  text(text: string): string {
    let pieces = [text];
    for (const secret of [...this.#texts].sort((a, b) => b.length - a.length))
      for (const spelt of spellingsIn(text, secret)) pieces = pieces.flatMap((piece) => cut(piece, spelt));
    return pieces.join(MASK);
  }

  message(message: string): string {
    return this.inMessage && message !== '' ? MASK : this.text(message);
  }

  value(value: unknown): unknown {
    if (typeof value === 'string') return this.text(value);
    if (typeof value === 'number') return this.#texts.has(String(value)) ? MASK : value;
    if (Array.isArray(value)) return value.map((item) => this.value(item));
    return isRecord(value) ? mapValues(value, (item) => this.value(item)) : value;
  }

  vars(vars: object): Vars {
    return mapValues(vars, (value, name) => (this.#names.has(name) && value !== null ? MASK : this.value(value)));
  }

  replies(replies: readonly Reply[]): Reply[] {
    return this.value(replies) as Reply[];
  }

  turn(turn: Turn): Turn {
    const captures = <Part extends Pick<Turn, 'captures'>>(part: Part): Part => ({
      ...part,
      captures: this.value(part.captures),
    });
    const hidden = { ...captures(turn), replies: this.replies(turn.replies), vars: this.vars(turn.vars) };
    const sentences = turn.sentences?.map((part) => ({ ...captures(part), text: this.message(part.text) }));
    return sentences ? { ...hidden, sentences } : hidden;
  }

  session(session: Session): Session {
    const { stack, vars, question } = session;
    return {
      ...session,
      vars: this.vars(vars),
      offered: session.offered?.map((button) => this.text(button)),
      titles: this.value(session.titles) as Session['titles'],
      stack: stack.map((frame) => ({
        ...frame,
        sheltered: frame.sheltered && Object.entries(this.vars(Object.fromEntries(frame.sheltered))),
      })),
      question: question?.secret ? { ...question, message: MASK, captures: {} } : question,
    };
  }

  /** Errors go to logs, and one that an action throws may quote the value. */
  cleanse(error: Error): void {
    const message = this.text(error.message);
    if (message === error.message && !this.inMessage) return;
    error.stack &&= this.text(error.stack);
    error.message = message;
    delete error.cause;
  }

  #learn(value: unknown): void {
    for (const text of textsIn(value)) if (text !== '' && text !== MASK) this.#texts.add(text);
  }

  /** A variable that was there before, and only happens to be equal, is no copy. */
  #isCopy(name: string): boolean {
    const value = this.#session.vars[name];
    if (!this.#names.has(name) && this.#before[name] === JSON.stringify(value)) return false;
    return textsIn(value).some((text) => this.text(text) !== text);
  }

  #learnVars(): void {
    const { vars, stack } = this.#session;
    const held = [...Object.entries(vars), ...stack.flatMap(({ sheltered = [] }) => sheltered)];
    for (const [name, value] of held) if (this.#names.has(name)) this.#learn(value);
  }

  #secretsOf({ chain }: Frame): string[] {
    return this.#model.chains.get(chain)?.form?.slots.flatMap(({ name, secret }) => (secret ? name : [])) ?? [];
  }

  #inForm(): boolean {
    return this.#session.stack.some((frame) => this.#secretsOf(frame).length > 0);
  }
}

/** The text around each place where the secret stands. */
function cut(text: string, secret: string): string[] {
  const [first = '', ...rest] = text.split(secret);
  const pieces = [first];
  for (const piece of rest) {
    const last = pieces.at(-1) as string;
    if (secret.length >= DISTINCT || !(WORD_END.test(last.slice(-2)) || WORD_START.test(piece))) pieces.push(piece);
    else pieces[pieces.length - 1] = last + secret + piece;
  }
  return pieces;
}
