import { words } from '../lists.js';
import type { CountWords } from '../parts/counts.js';

export const counts: CountWords = {
  people: words('personne personnes couverts convives invités places billets passagers'),
  self: words('moi'),
  one: words('femme mari compagne compagnon ami amie fils fille enfant bébé adulte'),
  several: words('adultes enfants bébés amis amies autres'),
  determiners: words('mon ma mes un une'),
  joints: words('et avec plus'),
};
