// Uses every part that the library loads lazily, and prints what came of it.
import { readdirSync } from 'node:fs';
import { createBot, loadBot } from 'repartee';

const clock = () => Date.parse('2025-03-05T12:00:00Z');
const DATES = {
  en: 'tomorrow at 7pm',
  'en-GB': 'from 3/4/2025 to 5/4/2025',
  de: 'morgen um 19 Uhr',
  'en-US': 'at 7pm',
  es: 'el viernes',
  fr: 'demain à 19h',
  ja: '明日の午後7時',
  nl: 'morgen',
  ru: 'завтра',
  zh: '明天',
  tr: '2025-04-03',
};

async function say(bot, message) {
  const { replies } = await bot.listen(message, { timezone: 'UTC' });
  console.log(replies.map(({ text }) => text).join(' '));
}

async function main() {
  const options = { clock, onWarning: ({ message }) => console.log(`warning: ${message}`) };
  const shop = await loadBot('shop', { ...options, logger: 'info' });
  for (const message of ['shout hello', 'json', 'two large by a@b.example at 7pm, see https://b.example/x', 'yes']) {
    await say(shop, message);
  }
  console.log(
    'saved models:',
    readdirSync('shop/.repartee/cache').some((name) => name.endsWith('.model')),
  );

  for (const use of ['keywords', 'naive-bayes', 'linear', 'usermodel', './first.mjs']) {
    const responses = [
      { name: 'tea', keywords: 'tea', examples: ['green tea', 'a pot of tea'], say: `${use}: tea` },
      { name: 'cake', keywords: 'cake', examples: ['lemon cake', 'a slice of cake'], say: `${use}: cake` },
    ];
    const classifiers = [use === 'usermodel' ? { use, model: './topics' } : use];
    await say(createBot({ classifiers, responses }, options), 'green tea');
  }

  const examples = ['play [Blue Train](album)', 'play [Abbey Road](album)'];
  await say(createBot({ responses: [{ examples, say: 'crf: {{ captures.album }}' }] }, options), 'play Blue Train');

  for (const [language, message] of Object.entries(DATES)) {
    const bot = createBot(
      {
        language,
        responses: [
          { name: 'cat', examples: ['Katze', 'die Katze'], say: 'stemmed' },
          { name: 'when', commands: '^when', next: 'when' },
        ],
        chains: { when: { slots: { day: { type: 'date', ask: 'Day?' } }, done: `${language}: {{ vars.day }}` } },
      },
      options,
    );
    if (language === 'de') await say(bot, 'Katzen');
    await bot.listen('when');
    await say(bot, message);
  }
}

void main();
