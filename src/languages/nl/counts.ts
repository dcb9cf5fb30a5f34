import { words } from '../lists.js';
import type { CountWords } from '../parts/counts.js';

export const counts: CountWords = {
  people: words('persoon personen mensen gasten plaatsen kaartjes reizigers'),
  self: words('ik mij mezelf'),
  one: words('vrouw man partner vriend vriendin zoon dochter kind baby volwassene'),
  several: words('volwassenen kinderen vrienden anderen'),
  determiners: words('mijn een'),
  joints: words('en met plus'),
};
