import type { AddressInfo } from 'node:net';
import type { FastifyInstance } from 'fastify';
import { LOOPBACK_ADDRESS } from '../../server/http/host.js';
import type { ServerOptions } from '../../server/server.js';
import { print } from '../output.js';

const NO_INBOX =
  'The bot hands off, and nobody can open the inbox: a server that others can reach needs a token. Set REPARTEE_TOKEN.';

/** Says where the inbox and the widget of a listening server are, if they apply. */
export async function announce(
  app: FastifyInstance,
  url: string,
  options: ServerOptions,
  handsOff: boolean,
): Promise<void> {
  const isLocal = LOOPBACK_ADDRESS.test((app.server.address() as AddressInfo).address) && !options.trustProxy;
  const outside = isLocal ? url : 'https://<this server>';
  if (handsOff && options.token === undefined && !isLocal) app.log.warn(NO_INBOX);
  else if (handsOff) await print(`Inbox for staff: ${outside}/inbox`);
  if (options.cors?.length) await print(`Widget for your pages: <script src="${outside}/widget.js" defer></script>`);
}
