import type { ClockWords } from '../parts/clock.js';

export const clock = {
  at: ['à', 'vers'],
  units: ['heures?', 'h'],
  within: ['dans', 'en', 'pendant'],
  am: ['du matin'],
  pm: ['du soir'],
  evening: ['soir'],
  noon: ['midi'],
  midnight: ['minuit'],
  afterHour: ['pour'],
} satisfies ClockWords;
