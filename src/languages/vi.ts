import type { Language } from './language.js';
import { amounts, phrases } from './lists.js';
import { numbered, type ChronoLocale } from './parts/dates.js';

/** Vietnamese. */
export const language: Language = {
  chrono: {
    load: () => require('chrono-node/vi') as ChronoLocale,
    now: ['bây giờ'],
    past: phrases('trước, qua'),
    until: phrases('đến, tới'),
    near: numbered({ 2: 'ngày kia, ngày mốt' }),
    changes: phrases('tuần, tuần sau, tuần trước, tháng sau, tháng trước, năm sau, năm ngoái, rưỡi'),
    leads: phrases('mỗi, thứ, ngày sau, ngày trước'),
    links: phrases('sau, trước, kể từ'),
  },
  clock: {
    withEnglish: true,
    units: { second: ['giây'], minute: ['phút'], hour: ['giờ', 'tiếng'] },
    numbers: amounts('một 1, hai 2, ba 3, bốn 4, năm 5, bảy 7, tám 8, chín 9, mười 10'),
    notBeforeLength: ['mười', 'mươi'],
    within: ['trong', 'sau', 'trong vòng'],
    hence: ['nữa', 'sau', 'tới'],
    ago: ['trước'],
  },
};
