import type { ClockWords } from '../parts/clock.js';

export const clock = {
  at: ['alle'],
  pm: ['di sera'],
  evening: ['stasera'],
  noon: ['mezzogiorno'],
  midnight: ['mezzanotte'],
  afterHour: ['per'],
} satisfies ClockWords;
