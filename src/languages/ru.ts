import type { ChronoLocale, Language } from './language.js';
import { words } from './lists.js';
import { snowball } from './snowball.js';

/** Russian. */
export const language: Language = {
  stemmer: snowball('russian'),
  functionWords: new Set(
    words(`я меня мне мой моя мои мы нас ты тебя тебе вы вас вам ваш он она они это этот есть был быть могу можно в на с
      у к о по из за для от и а или но если ли бы что когда где кто почему как какой пожалуйста хочу нужно`),
  ),
  sentences: { abbreviations: words('ул им тел руб стр') },
  yesNo: { yes: words('да конечно хорошо ага'), no: ['нет', 'конечно нет'] },
  clock: {
    at: ['в', 'к'],
    units: ['часов', 'часа'],
    within: ['через'],
    am: ['утра'],
    pm: ['вечера'],
  },
  dates: {
    chrono: () => require('chrono-node/ru') as ChronoLocale,
    prepositions: ['в', 'во'],
    past: ['прошл'],
    until: ['до', 'по'],
  },
  cues: { denials: ['нет'] },
};
