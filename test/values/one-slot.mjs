import { createBot } from 'repartee';

const bots = new Map();
let chats = 0;

function botFor(type, language) {
  const slots = { value: { type, ask: 'Which?' } };
  const responses = [{ name: 'start', commands: ['^start'], next: 'form' }];
  const definition = { language, responses, chains: { form: { slots, done: 'Done.' } } };
  const key = `${type} ${language}`;
  if (!bots.has(key)) bots.set(key, createBot(definition, { clock: () => Date.parse('2026-03-04T10:00Z') }));
  return bots.get(key);
}

/** What `text` gives a slot, as the answer to its question or, unasked, in the opening message. */
export async function read(type, text, language = 'en', asked = true) {
  const bot = botFor(type, language);
  const client = { userId: `chat-${chats++}` };
  if (asked) await bot.listen('start', client);
  return (await bot.listen(asked ? text : `start ${text}`, client)).vars.value;
}

/** Rows of language, text and reading, from texts that are listed under their reading with `|` between them. */
export const rowsOf = (readings) =>
  Object.entries(readings).flatMap(([language, table]) =>
    Object.entries(table).flatMap(([reading, texts]) => texts.split('|').map((text) => [language, text, reading])),
  );
