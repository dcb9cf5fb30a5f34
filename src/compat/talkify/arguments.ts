import { ReparteeError } from '../../errors.js';

export function demand(holds: unknown, message: string): asserts holds {
  if (!holds) throw new ReparteeError('ERR_ARGUMENT', message);
}

export const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';
