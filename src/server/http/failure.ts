import type { FastifyReply, FastifyRequest } from 'fastify';
import { ReparteeError, reasonOf, type ErrorCode } from '../../errors.js';

const refusalCodes = new Map([
  [401, 'ERR_UNAUTHORIZED'],
  [403, 'ERR_FORBIDDEN'],
  [404, 'ERR_NOT_FOUND'],
  [413, 'ERR_BODY_TOO_LARGE'],
  [415, 'ERR_CONTENT_TYPE'],
  [429, 'ERR_RATE_LIMIT'],
  [503, 'ERR_UNAVAILABLE'],
]);

const statuses = new Map<ErrorCode, number>([
  ['ERR_UNKNOWN_RESPONSE', 404],
  ['ERR_MESSAGE_TOO_LONG', 413],
  ['ERR_TOO_MANY', 429],
  ['ERR_STORE', 503],
  ['ERR_STORE_BUSY', 503],
  ['ERR_STORE_LOCK_LOST', 503],
  ['ERR_CLOSED', 503],
]);

/** A request that is turned away. Anyone may read the message. */
export class Refusal extends Error {
  constructor(
    readonly statusCode: number,
    message: string,
  ) {
    super(message);
  }
}

/** The requests whose callers may read why a turn failed. */
export const mayReadErrors = new WeakSet<FastifyRequest>();

export function answerError(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  const status = statusOf(error);
  const fallback = refusalCodes.get(status) ?? (status < 500 ? 'ERR_BAD_REQUEST' : 'ERR_INTERNAL');
  const code = error instanceof ReparteeError ? error.code : fallback;
  if (status >= 500 && !(error instanceof Refusal)) request.log.error({ code, err: error }, 'request failed');
  if (status === 401) reply.header('www-authenticate', 'Bearer');
  if (status === 503 && !reply.hasHeader('retry-after')) reply.header('retry-after', 1);
  void reply.code(status).send({ error: { code, message: messageOf(error, status, request) } });
}

function statusOf(error: unknown): number {
  if (error instanceof ReparteeError) return statuses.get(error.code) ?? 500;
  if (error instanceof Refusal) return error.statusCode;
  const status = error instanceof Error && 'statusCode' in error ? Number(error.statusCode) : 500;
  return status >= 400 && status < 500 ? status : 500;
}

function messageOf(error: unknown, status: number, request: FastifyRequest): string {
  if (status === 415) return 'Send JSON, with the header Content-Type: application/json.';
  const readable = error instanceof Refusal || (error instanceof ReparteeError && mayReadErrors.has(request));
  if (status < 500 || readable) return reasonOf(error);
  return status === 503 ? 'The bot cannot answer just now. Try again in a moment.' : 'The bot could not answer.';
}
