import { words } from '../lists.js';
import type { CountWords } from '../parts/counts.js';

export const counts: CountWords = {
  people: words('человек человека гостей гостя персон мест места билета билетов'),
  self: words('я меня'),
  one: words('жена муж друг подруга сын дочь ребёнок взрослый'),
  several: words('взрослых детей ребёнка друзей друга'),
  determiners: words('мой моя ещё'),
  joints: words('и плюс'),
};
