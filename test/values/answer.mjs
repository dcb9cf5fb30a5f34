import { createBot } from 'repartee';

/** A form's variables after `text`, sent as the answer to its first question or, unasked, as the opening message. */
export async function answer(slots, text, { language = 'en', asked = true } = {}) {
  const withQuestions = Object.entries(slots).map(([name, slot]) => [name, { ask: `${name}?`, ...slot }]);
  const bot = createBot({
    language,
    responses: [{ name: 'start', commands: ['^start'], next: 'form' }],
    chains: { form: { slots: Object.fromEntries(withQuestions), done: { say: 'Done.' } } },
  });
  if (asked) await bot.listen('start');
  return (await bot.listen(asked ? text : `start ${text}`)).vars;
}

/** What a phrase captures from `text`. */
export async function captured(phrase, text, language = 'en') {
  const bot = createBot({ language, responses: [{ name: 'it', phrases: [phrase], say: 'Yes.' }] });
  const { captures } = await bot.listen(text);
  return Object.fromEntries(Object.entries(captures).filter(([name]) => name !== '0'));
}
