import type { ClockWords } from '../parts/clock.js';

export const clock = {
  am: ['上午', '早上'],
  pm: ['下午', '晚上'],
  dayPartLeads: true,
} satisfies ClockWords;
