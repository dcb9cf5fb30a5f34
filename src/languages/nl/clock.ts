import type { ClockWords } from '../parts/clock.js';

export const clock = {
  at: ['om'],
  units: ['uur'],
  afterHour: ['voor'],
} satisfies ClockWords;
