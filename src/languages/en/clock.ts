import { words } from '../lists.js';
import type { ClockWords } from '../parts/clock.js';

export const clock = {
  at: words('at around by until till before after @'),
  units: ["o'?clock"],
  am: ['in the morning'],
  pm: ['in the afternoon', 'in the evening', 'at night'],
  morning: ['(?<!good )morning'],
  evening: words('tonight evening afternoon night'),
  noon: ['noon', 'midday'],
  midnight: ['midnight'],
  afterHour: words(`on for in at to or and but if then with is would works please pls thanks sharp instead this
      next today tonight tomorrow monday tuesday wednesday thursday friday saturday sunday i we`),
} satisfies ClockWords;
