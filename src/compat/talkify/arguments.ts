import { reparteeTypeError } from '../../errors.js';

/** A TypeError, because that is what talkify's callers catch. */
export const badArgument = (message: string): TypeError => reparteeTypeError('ERR_ARGUMENT', message);

export function demand(holds: unknown, message: string): asserts holds {
  if (!holds) throw badArgument(message);
}

export const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';
