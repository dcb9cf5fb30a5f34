import type { Language } from './language.js';
import { amounts, phrases, words } from './lists.js';
import { numbered, type ChronoLocale } from './parts/dates.js';

/** Ukrainian. */
export const language: Language = {
  yesNo: {
    yes: phrases('так, звичайно, звісно'),
    no: phrases('ні, звичайно ні'),
    okay: phrases('добре, гаразд'),
    fillers: phrases('будь ласка, дякую'),
    negations: phrases('не, ніколи'),
    holds: phrases(`скасуй, скасуйте, скасувати, стоп, забудь, зачекай, зачекайте, почекай, пізніше, можливо,
      або`),
    conditions: phrases('якщо, коли, за умови, тільки, спочатку'),
    contrasts: phrases('але'),
  },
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
    leads: phrases('наступної, наступного, минулої, минулого, кожен, кожну, кожного, кожної'),
    links: phrases('після, до, від'),
  },
  clock: {
    withEnglish: true,
    at: ['о', 'об'],
    parts: { am: ['ранку'], noon: ['дня'], evening: ['вечора'], night: ['ночі'] },
    afterHour: ['годині'],
    days: words('сьогодні завтра післязавтра вчора'),
    units: {
      second: ['секунду', 'секунди', 'секунд'],
      minute: words('хвилину хвилини хвилин хв'),
      hour: words('година годину години годин год'),
    },
    numbers: amounts(`одну 1, дві 2, три 3, чотири 4, п'ять 5, шість 6, сім 7, вісім 8, дев'ять 9, десять 10,
    одинадцять 11, дванадцять 12, пару 2, півтори 1.5`),
    lengths: { півгодини: 30, 'пів години': 30, годину: 60, хвилину: 1 },
    within: ['через', 'протягом', 'після'],
    ago: ['тому'],
  },
};
