import { createBot } from 'repartee';

export const WEDNESDAY = '2026-03-04T10:00Z';
export const UNASKED = { asked: false };

/** The variables after `text`, sent as the answer to the first question or, unasked, as the opening message. */
export async function filled(types, text, { language = 'en', now = WEDNESDAY, timezone, asked = true, ...keys } = {}) {
  const slots = Object.fromEntries(Object.entries(types).map(([name, type]) => [name, { type, ask: '?', ...keys }]));
  const definition = {
    responses: [{ name: 'start', commands: ['^start'], next: 'form' }],
    chains: { form: { slots, done: { say: 'Done.' } } },
  };
  const bot = createBot({ ...definition, language }, { clock: () => Date.parse(now) });
  if (asked) await bot.listen('start', { timezone });
  return (await bot.listen(asked ? text : `start, ${text}`, { timezone })).vars;
}

export const read = async (type, text, options) => (await filled({ value: type }, text, options)).value;

/** Rows of language, text and value from lists such as `noon = 12:00 | soon`, where no value follows what has none. */
export const rows = (lists) =>
  Object.entries(lists).flatMap(([language, list]) =>
    list.split(/\s*[|\n]\s*/).map((entry) => [language, entry.split(' = ')[0], entry.split(' = ')[1]]),
  );

export const seeded = (seed) => (below) => (seed = (seed * 48271) % 2147483647) % below;
