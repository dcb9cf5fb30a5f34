// A user's program, which package.test.mjs compiles and nothing runs.
import fastify from 'fastify';
import { createBot, loadBot, type Action, type Bot, type BotOptions, type Turn } from 'repartee';
import { createServer, reparteePlugin } from 'repartee/server';
import { slack } from 'repartee/slack';
import { telegram } from 'repartee/telegram';

interface Cart {
  count: number;
  note?: string;
}
interface Shopper {
  account: string;
}

const add: Action<Cart, Shopper> = ({ vars, client }) => {
  vars.count += client.account.length;
  // @ts-expect-error: a count is a number
  vars.count = 'two';
  // @ts-expect-error: there is no such field
  void client.acount;
  return [{ name: 'more', action: ({ vars }) => void vars.count.toFixed() }];
};
const plain: Action = ({ vars }) => void (vars.anything = 1);

const typed = createBot<Cart, Shopper>({
  actions: { add, plain },
  initState: (client) => ({ count: client.account.length }),
  sessionKey: (client) => client.account.toLowerCase(),
  responses: [{ name: 'add', action: ({ vars }) => void vars.count++ }],
  chains: { form: { slots: { note: { ask: 'Note?', validate: ({ vars }) => vars.count > 0 } } } },
});
const turn: Turn<Cart> = await typed.listen('add', { account: 'a', messageId: 1 });
turn.vars satisfies Cart;
turn satisfies Turn;
typed.on('turn', ({ vars }, { client }) => vars.count.toFixed() + client.account.trim());
// @ts-expect-error: there is no such variable
typed.on('turn', ({ vars }) => vars.cuont);
// @ts-expect-error: an account is a string
await typed.listen('add', { account: 1 });
// @ts-expect-error: a count is a number
await loadBot<Cart>('bot.yaml', { initState: () => ({ count: 'none' }) });
// @ts-expect-error: the action needs other variables
await loadBot<{ other: string }, Shopper>('bot.yaml', { actions: { add } });
(await (await loadBot<Cart>('bot.yaml')).trigger('add', { anything: 1 })).vars.count satisfies number;

typed satisfies Bot;
createServer(typed);
fastify().register(reparteePlugin, { bot: typed });
telegram(typed);
slack(typed);

// With no type arguments, nothing is inferred from the options or from where the bot goes.
declare const shopper: Shopper;
const untyped = createBot({ initState: () => ({ count: 0 }), actions: { set: ({ vars }) => void (vars.other = 1) } });
// @ts-expect-error: it is unknown
(await untyped.listen('hi', shopper)).vars.count satisfies number;
createServer(createBot({ initState: () => shopper, actions: { set: ({ vars, client }) => void (vars.a = client.b) } }));
declare const loaded: Awaited<ReturnType<typeof loadBot>>;
(await loaded.listen('hi', { anything: 1 })).vars.anything satisfies unknown;
const options: Parameters<typeof createBot>[1] = { actions: { set: ({ vars }) => void (vars.anything = 1) } };
options satisfies BotOptions | undefined;
