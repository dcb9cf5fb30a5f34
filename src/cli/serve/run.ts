import type { AddressInfo, Socket } from 'node:net';
import type { FastifyInstance } from 'fastify';
import { ReparteeError, reasonOf } from '../../errors.js';
import { print } from '../output.js';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;
const SWEEP_EVERY = 25;
const LONGEST_DRAIN = 60_000;

const fixes = new Map([
  ['EADDRINUSE', 'the port is in use. Stop what is using it, or choose another with --port.'],
  ['EACCES', 'this user may not open the port. Choose one above 1023 with --port.'],
  ['EADDRNOTAVAIL', 'this machine has no such address. Check --host.'],
]);

interface Address {
  readonly host: string;
  readonly port: number;
}

/** Listens and prints the URL. Resolves after SIGINT or SIGTERM, once the requests in flight are answered. */
export async function runUntilStopped(
  app: FastifyInstance,
  { host, port }: Address,
  onListening?: (url: string) => Promise<void>,
): Promise<void> {
  const sockets = new Set<Socket>();
  app.server.on('connection', (socket: Socket) => {
    sockets.add(socket.once('close', () => sockets.delete(socket)));
  });
  await listen(app, { host, port });
  const stopped = nextSignal();
  const bound = app.server.address() as AddressInfo;
  const url = `http://${host.includes(':') ? `[${host}]` : host}:${bound.port}`;
  await print(`Listening on ${url}`);
  await onListening?.(url);
  await stopped;
  await drain(app, sockets);
}

async function listen(app: FastifyInstance, { host, port }: Address): Promise<void> {
  await app.ready();
  try {
    await app.listen({ host, port });
  } catch (cause) {
    await app.close();
    const fix =
      fixes.get((cause as NodeJS.ErrnoException).code ?? '') ?? `${reasonOf(cause)}. Check --host and --port.`;
    throw new ReparteeError('ERR_SERVER', `Cannot listen on ${host}:${port}: ${fix}`, { cause });
  }
}

/** A second signal finds no listener, and so ends the process at once. */
function nextSignal(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      for (const signal of SIGNALS) process.off(signal, stop);
      resolve();
    };
    for (const signal of SIGNALS) process.on(signal, stop);
  });
}

/** `close` alone would wait for kept-alive connections, and for those that a browser opened and never used. */
async function drain(app: FastifyInstance, sockets: ReadonlySet<Socket>): Promise<void> {
  const sweep = setInterval(() => {
    app.server.closeIdleConnections();
    for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
  }, SWEEP_EVERY);
  const deadline = setTimeout(() => app.server.closeAllConnections(), LONGEST_DRAIN);
  try {
    await app.close();
  } finally {
    clearInterval(sweep);
    clearTimeout(deadline);
  }
}
