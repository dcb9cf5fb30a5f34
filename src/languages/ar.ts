import type { Language } from './language.js';
import { amounts, phrases } from './lists.js';
import { numbered, type ChronoLocale } from './parts/dates.js';
import { snowball } from './snowball.js';

/** Arabic. */
export const language: Language = {
  stemmer: snowball('arabic'),
  yesNo: {
    yes: phrases('نعم, أجل, طبعا, بالتأكيد, موافق'),
    no: phrases('لا, كلا'),
    okay: phrases('حسنا, تمام'),
    fillers: phrases('شكرا, من فضلك, لو سمحت'),
    frames: phrases('أريد'),
    negations: phrases('لا, ليس, لن, لم'),
    holds: phrases('لا أعرف, لا أدري, إلغاء, ألغ, الغي, ألغه, توقف, انتظر, لاحقا, ربما, أو'),
    conditions: phrases('إذا, لو, إن, بشرط, عندما, بعد'),
    contrasts: phrases('لكن, ولكن'),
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
  clock: {
    withEnglish: true,
    units: { second: ['ثانية', 'ثوان', 'ثواني'], minute: ['دقيقة', 'دقائق'], hour: ['ساعة', 'ساعات'] },
    numbers: amounts('ثلاث 3, أربع 4, خمس 5, ست 6, سبع 7, ثماني 8, تسع 9, عشر 10'),
    lengths: amounts('ساعة 60, ساعتين 120, نصف ساعة 30, ربع ساعة 15, دقيقة 1, دقيقتين 2'),
    notAfterLength: phrases('ونصف, وربع, و نصف, و ربع'),
    within: ['بعد', 'خلال', 'في غضون'],
    back: ['منذ', 'قبل'],
  },
};
