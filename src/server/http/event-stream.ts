import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';
import type { FastifyReply } from 'fastify';

export const EVENT_STREAM = 'text/event-stream; charset=utf-8';

const HEADERS = { 'content-type': EVENT_STREAM, 'cache-control': 'no-store, no-transform', 'x-accel-buffering': 'no' };
/** Above all that may wait for a user, which is written in one go. */
const MOST_UNSENT = 1_048_576;
const TIME_TO_END = 2000;
/** A comment this often keeps proxies from closing the connection, and finds out if the reader has gone. */
const HEARTBEAT = 15_000;
const COMMENT = ':\n\n';

/** A response of server-sent events. */
export class EventStream {
  readonly #response: ServerResponse;

  constructor(reply: FastifyReply) {
    const response = (this.#response = reply.headers(HEADERS).hijack().raw);
    // An idle connection left behind would hold up a server that is closing.
    response.shouldKeepAlive = false;
    // A host app's connectionTimeout may be shorter than the heartbeat.
    response.socket?.setTimeout(0);
    response.writeHead(200, reply.getHeaders() as OutgoingHttpHeaders);
    this.#write(COMMENT);
    // A timer each, as one for all would stop the server for thousands of writes in a row.
    const heartbeat = setInterval(() => this.#write(COMMENT), HEARTBEAT).unref();
    response.once('close', () => clearInterval(heartbeat));
  }

  send(id: string, data: object): void {
    this.#write(`id: ${id}\ndata: ${JSON.stringify(data)}\n\n`);
  }

  /** What was written has a moment to leave, so a reader that was only behind goes on from there when it returns. */
  end(): void {
    const response = this.#response;
    if (response.writableEnded) return;
    const cut = setTimeout(() => response.destroy(), TIME_TO_END).unref();
    response.once('close', () => clearTimeout(cut)).end();
  }

  #write(text: string): void {
    if (this.#response.writableLength > MOST_UNSENT) this.end();
    if (!this.#response.writableEnded) this.#response.write(text);
  }
}
