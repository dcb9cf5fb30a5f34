import type { ClockWords } from '../parts/clock.js';

export const clock = {
  at: ['las', 'a la'],
  units: ['horas?'],
  within: ['en'],
  am: ['de la mañana'],
  pm: ['de la tarde', 'de la noche'],
  evening: ['noche'],
  noon: ['mediodía'],
  midnight: ['medianoche'],
  afterHour: ['para', 'por'],
} satisfies ClockWords;
