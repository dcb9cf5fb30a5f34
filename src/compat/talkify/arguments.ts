import type { ErrorCode } from '../../errors.js';

/** A TypeError, because that is what talkify's callers catch. */
export const badArgument = (message: string): TypeError =>
  Object.assign(new TypeError(message), { code: 'ERR_ARGUMENT' satisfies ErrorCode });

export function demand(holds: unknown, message: string): asserts holds {
  if (!holds) throw badArgument(message);
}

export const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';
