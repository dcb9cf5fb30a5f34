import type { Language } from './language.js';
import { amounts, phrases } from './lists.js';
import { numbered, type ChronoLocale } from './parts/dates.js';

/** Indonesian. */
export const language: Language = {
  chrono: {
    load: () => require('chrono-node/id') as ChronoLocale,
    now: ['sekarang'],
    past: phrases('lalu, kemarin'),
    until: phrases('sampai, hingga'),
    near: numbered({ [-2]: 'kemarin lusa, kemarin dulu', 2: 'lusa, besok lusa' }),
    changes: phrases(
      'seminggu, sebulan, pekan, minggu depan, minggu lalu, bulan depan, bulan lalu, tahun depan, tahun lalu, setengah',
    ),
    leads: phrases('setiap, tiap, hari setelah, hari sebelum, hari dari, minggu setelah, minggu sebelum, minggu dari'),
    links: phrases('setelah, sebelum, dari'),
  },
  clock: {
    withEnglish: true,
    units: { second: ['detik'], minute: ['menit'], hour: ['jam'] },
    numbers: amounts(`satu 1, dua 2, tiga 3, empat 4, lima 5, enam 6, tujuh 7, delapan 8, sembilan 9,
    sepuluh 10`),
    lengths: { sejam: 60, 'setengah jam': 30 },
    notBeforeLength: ['puluh'],
    within: ['dalam', 'setelah'],
    hence: ['lagi', 'kemudian'],
    ago: ['lalu', 'yang lalu'],
  },
};
