import type { ClockWords } from '../parts/clock.js';

export const clock = {
  at: ['в', 'к'],
  units: ['часов', 'часа'],
  within: ['через'],
  am: ['утра'],
  pm: ['вечера'],
} satisfies ClockWords;
