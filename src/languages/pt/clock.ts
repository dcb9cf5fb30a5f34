import type { ClockWords } from '../parts/clock.js';

export const clock = {
  at: ['às'],
  units: ['horas?', 'h'],
  within: ['em'],
  afterHour: ['para', 'por'],
} satisfies ClockWords;
