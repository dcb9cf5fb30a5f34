import type { Language } from './language.js';
import { phrases } from './lists.js';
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
};
