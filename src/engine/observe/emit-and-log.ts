import type { EventEmitter } from 'eventemitter3';
import { reasonOf, type ReparteeError } from '../../errors.js';
import type { BotEvents, Transition, TurnContext, Warning } from './events.js';
import type { Turn } from '../types.js';

/** The part of a pino logger that the bot uses. */
export type Logger = Record<'info' | 'warn' | 'error', (fields: object, message: string) => void>;

interface Course {
  readonly transitions: readonly Transition[];
  /** Whether the turn handed off, or its message is one for the staff. */
  readonly forStaff: boolean;
}

/** Tells listeners and the log what happened. A listener that throws cannot undo a turn that was saved. */
export class Reporter {
  constructor(
    private readonly emitter: EventEmitter<BotEvents>,
    private readonly logger: Logger | undefined,
    private readonly logMessages: boolean,
  ) {}

  /** `logged` is the message without its secrets. */
  turn(turn: Turn, { transitions, forStaff }: Course, context: TurnContext, logged = context.message): void {
    if (this.logger) {
      const { response, via, classifier, confidence, chain } = turn;
      this.logger.info({ ...this.#fields(context, logged), response, via, classifier, confidence, chain }, 'turn');
    }
    for (const transition of transitions) this.emit('transition', transition, context);
    if ((turn.sentences ?? [turn]).some(({ via }) => via === 'none')) this.emit('notFound', turn, context);
    if (forStaff) this.emit('handOff', turn, context);
    this.emit('turn', turn, context);
  }

  warning(warning: Warning): void {
    this.logger?.warn({ code: warning.code }, warning.message);
    this.emit('warning', warning);
  }

  error(error: ReparteeError, context: TurnContext, logged = context.message): void {
    this.logger?.error({ ...this.#fields(context, logged), code: error.code, err: error }, 'turn failed');
    this.emit('error', error, context);
  }

  #fields({ session }: TurnContext, message: string): object {
    return this.logMessages ? { session, message } : { session };
  }

  emit<Name extends keyof BotEvents>(name: Name, ...args: EventEmitter.EventArgs<BotEvents, Name>): void {
    try {
      this.emitter.emit(name, ...args);
    } catch (error) {
      const message = `A "${name}" listener threw: ${reasonOf(error)}`;
      if (name === 'warning') this.logger?.warn({ code: 'LISTENER' }, message);
      else this.warning({ code: 'LISTENER', message });
    }
  }
}
