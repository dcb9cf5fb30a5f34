import type { Language } from './language.js';
import { phrases } from './lists.js';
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
    leads: phrases('mỗi, ngày sau, ngày trước'),
    links: phrases('sau, trước, kể từ'),
  },
};
