// Runs the shop's site and its bot on two ports, as they would run on two hosts.
import { loadBot } from 'repartee';
import { createServer } from 'repartee/server';
import * as actions from './actions.mjs';
import { startSite } from './site.mjs';

const site = await startSite({ port: Number(process.env.PORT ?? 8080), botUrl: () => botUrl });
process.env.SHOP_API ??= `${site.url}/api`;

const bot = await loadBot(new URL('bot.yaml', import.meta.url), { actions: { ...actions } });
const botUrl = await createServer(bot, { cors: [site.url] }).listen({ host: '127.0.0.1', port: 0 });

console.log(`The shop: ${site.url}\nIts inbox: ${botUrl}/inbox`);
