// Each contender trains on rows of { text, intent } and gives two functions of a message: `best`, its first guess as
// { label, value } before any threshold, and `answer`, the intent it answers with at default settings, if any.
import { containerBootstrap } from '@nlpjs/core';
import { LangEn } from '@nlpjs/lang-en';
import { Nlp } from '@nlpjs/nlp';
import { createBot } from '../dist/src/index.js';
import { responsesOf } from './data.mjs';

/** Repartee with one classifier entry, or with the default classifiers. */
export const repartee = (classifier) => async (rows) => {
  const bot = await createBot({
    ...(classifier && { classifiers: [classifier] }),
    responses: responsesOf(rows, classifier?.use === 'keywords'),
  }).ready();
  return {
    best: async (text) => (await bot.classify(text))[0],
    async answer(text) {
      const turn = await bot.listen(text);
      return turn.via === 'none' ? undefined : turn.response;
    },
  };
};

export async function nlpjs(rows) {
  const container = await containerBootstrap();
  container.use(LangEn);
  const nlp = new Nlp({ container, languages: ['en'], autoLoad: false, autoSave: false, nlu: { log: false } });
  for (const { text, intent } of rows) nlp.addDocument('en', text, intent);
  await nlp.train();
  return {
    async best(text) {
      const { classifications } = await nlp.classify('en', text);
      const best = classifications.find(({ intent }) => intent !== 'None');
      return best && { label: best.intent, value: best.score };
    },
    async answer(text) {
      const { intent } = await nlp.process('en', text);
      return intent === 'None' ? undefined : intent;
    },
  };
}
