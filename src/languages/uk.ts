import type { Language } from './language.js';
import { phrases } from './lists.js';
import { numbered, type ChronoLocale } from './parts/dates.js';

/** Ukrainian. */
export const language: Language = {
  yesNo: { yes: ['так', 'звичайно', 'добре'], no: ['ні'] },
  clock: { at: ['о', 'об'] },
  chrono: {
    load: () => require('chrono-node/uk') as ChronoLocale,
    prepositions: phrases('у, в'),
    now: ['зараз'],
    past: ['минул'],
    until: phrases('до, по'),
    near: numbered({ [-2]: 'позавчора', 2: 'післязавтра' }),
    changes: phrases(
      'тиждень, тижні, тижнів, тижня, місяць, місяці, місяців, дні, днів, через тиждень, наступного тижня, минулого тижня, наступного року, з половиною',
    ),
    leads: phrases('кожен, кожну, кожного, кожної'),
    links: phrases('після, до, від'),
  },
};
