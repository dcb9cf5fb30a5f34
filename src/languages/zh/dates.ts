import type { ChronoLocale, DateWords } from '../parts/dates.js';

export const dates = {
  chrono: () => require('chrono-node/zh') as ChronoLocale,
  past: ['上'],
  units: ['年', '月', '日'],
} satisfies DateWords;
