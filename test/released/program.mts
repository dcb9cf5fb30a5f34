// Compiles against release 7cefe09, and so must against every later one. Nothing runs it.
import { createBot, loadBot, memoryStore, ReparteeError } from 'repartee';
import type { Action, ActionContext, Bot, BotDefinition, InitState, Lease, Reply, Store, Turn, Vars } from 'repartee';
import { defineClassifier, defineEntity } from 'repartee/plugin';
import { createServer } from 'repartee/server';
import { redisStore, type SharedStore } from 'repartee/stores';
import { storeContract } from 'repartee/stores/contract';
import { Bot as TalkifyBot, BotTypes } from 'repartee/talkify';

class OwnStore implements SharedStore {
  readonly #records = new Map<string, string>();
  get = (key: string) => this.#records.get(key);
  set = (key: string, record: string) => this.#records.set(key, record);
  delete = (key: string) => this.#records.delete(key);
  lock = (key: string): Lease => ({ record: this.get(key), commit() {}, release() {} });
  close = async () => {};
  keys = (): string[] => [...this.#records.keys()];
  purge = (olderThan: Date) => olderThan;
}
const stores: Store[] = [new OwnStore(), new Map<string, string>(), memoryStore(), redisStore('redis://localhost')];
storeContract(() => new OwnStore());

const classifier = defineClassifier({
  name: 'own',
  create: () => ({ classify: (text) => [{ label: text, value: 1 }] }),
});
const entity = defineEntity({ name: 'all', find: (text) => [{ start: 0, end: text.length, value: text }] });

const reply: Reply = { text: 'Which?', buttons: ['Tea'] };
const ask: Action = ({ say }) => say([reply, 'Well?']);
const count = ({ vars, client }: ActionContext): void => void (vars.user = client.userId);
const initState: InitState = (client) => ({ user: client.userId });
const definition: BotDefinition = { responses: [{ name: 'ask', action: ask, say: reply }] };

const bot: Bot = createBot(definition, {
  initState,
  store: stores[0],
  actions: { count },
  plugins: [classifier, entity],
});
bot.on('turn', (turn: Turn, { session }) => [turn.vars satisfies Vars, session]);
createServer(bot, { trustProxy: true });
try {
  (await (await loadBot('bot.yaml')).listen('hi', { userId: 1 })).replies.map(({ text }): string => text);
} catch (error) {
  if (error instanceof ReparteeError) error.problems.map(({ file }) => error.code + file);
}

new TalkifyBot().addSkill(
  new BotTypes.Skill('hi', 'hi', (_context, _request, response, next) => {
    response.message = new BotTypes.SingleLineMessage('Hello.');
    next();
  }),
);
