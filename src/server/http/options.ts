import { ReparteeError } from '../../errors.js';

export interface ApiOptions {
  /** Lets its bearer name users and read whole turns. */
  readonly token?: string;
  /** Origins whose pages may call the server, or `*`. */
  readonly cors?: readonly string[];
  /** In bytes. Default: 65,536. */
  readonly bodyLimit?: number;
  /** Messages a minute from one address, for anonymous visitors. 0 is no limit. Default: 120. */
  readonly rateLimit?: number;
  /** The same for trusted callers. Default: no limit. */
  readonly apiRateLimit?: number;
  /** The most `/events` streams that may be open at once. Default: 10,000. */
  readonly maxStreams?: number;
  /** `false` leaves out the chat page. */
  readonly chatPage?: boolean;
}

export function checkApiOptions(options: ApiOptions): void {
  const { token, cors } = options;
  if (token !== undefined && (typeof token !== 'string' || !/^[!-~]+$/.test(token))) {
    throw new ReparteeError('ERR_ARGUMENT', 'The token must be ASCII text with no spaces, and cannot be empty.');
  }
  if (cors !== undefined && !Array.isArray(cors)) {
    throw new ReparteeError('ERR_ARGUMENT', 'cors must be a list of origins.');
  }
  for (const name of ['bodyLimit', 'rateLimit', 'apiRateLimit', 'maxStreams'] as const) {
    const least = name === 'bodyLimit' || name === 'maxStreams' ? 1 : 0;
    const value = options[name] ?? least;
    if (!Number.isSafeInteger(value) || value < least) {
      throw new ReparteeError('ERR_ARGUMENT', `${name} must be a whole number, ${least} or more.`);
    }
  }
}
