import type { Language } from './language.js';
import { phrases } from './lists.js';
import { numbered, type ChronoLocale } from './parts/dates.js';
import { snowball } from './snowball.js';

/** Arabic. */
export const language: Language = {
  stemmer: snowball('arabic'),
  yesNo: {
    yes: ['نعم', 'أجل'],
    no: ['لا', 'كلا'],
    neither: ['لا أعرف'],
  },
  chrono: {
    load: () => require('chrono-node/ar') as ChronoLocale,
    now: ['الآن'],
    past: phrases('الماضي, الماضية'),
    until: phrases('إلى, حتى'),
    near: numbered({ [-2]: 'أول أمس, أول من أمس', 2: 'بعد غد, بعد الغد, بعد بكرة' }),
    changes: phrases('أسبوع, الأسبوع, أسبوعين, أسابيع, شهر, الشهر, شهرين, أشهر, أيام, يومين, ونصف'),
    leads: ['كل'],
    links: phrases('من, بعد, قبل'),
  },
};
