import { words } from '../lists.js';
import type { CountWords } from '../parts/counts.js';

export const counts: CountWords = {
  people: words('person personen leute gäste plätze tickets karten reisende'),
  self: words('ich mich'),
  one: words('frau mann partner partnerin freund freundin sohn tochter kind baby erwachsener'),
  several: words('erwachsene kinder kindern babys freunde freunden kollegen andere weitere'),
  determiners: words('mein meine meinen meiner meinem ein eine'),
  joints: words('und mit plus'),
};
