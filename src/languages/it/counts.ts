import { words } from '../lists.js';
import type { CountWords } from '../parts/counts.js';

export const counts: CountWords = {
  people: words('persona persone coperti ospiti posti biglietti passeggeri'),
  self: words('io me'),
  one: words('moglie marito compagna compagno amico amica figlio figlia bambino bambina adulto'),
  several: words('adulti bambini bambine amici amiche figli altri'),
  determiners: words('mio mia miei un una altri'),
  joints: words('e con più'),
};
