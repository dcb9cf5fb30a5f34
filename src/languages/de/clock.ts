import type { ClockWords } from '../parts/clock.js';

export const clock = {
  at: ['um', 'gegen', 'ab'],
  units: ['uhr'],
  am: ['morgens'],
  pm: ['abends', 'nachmittags'],
  amIsAWord: true,
  evening: ['abend'],
  noon: ['mittag'],
  midnight: ['mitternacht'],
  halfTo: ['halb'],
  afterHour: ['am', 'für', 'bitte'],
} satisfies ClockWords;
