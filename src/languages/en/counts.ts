import { phrases, words } from '../lists.js';
import type { CountWords } from '../parts/counts.js';

export const counts: CountWords = {
  people: words(`people ppl person persons pax guest guests party group diners covers seat seats ticket tickets heads
    passenger passengers travellers travelers attendees visitors participants players customers individuals folks`),
  self: words('me myself i'),
  one: words(`wife missus hubby husband partner spouse girlfriend boyfriend fiance fiancee friend mate colleague coworker boss client date
    son daughter child kid baby toddler infant teen adult mum mom mother dad father sister brother aunt uncle cousin
    niece nephew grandma grandpa grandmother grandfather man woman boy girl`),
  two: words('parents grandparents twins'),
  several:
    words(`others more adults kids children babies toddlers infants teens teenagers seniors students friends mates
    buddies colleagues coworkers clients sons daughters sisters brothers siblings cousins boys girls men women ladies
    guys family relatives grandkids grandchildren`),
  determiners: phrases('my, our, his, her, their, the, a, an, other, of my, of our, best, little, small, young'),
  joints: phrases('and, &, +, plus, with, along with, as well as'),
  only: words('just only for by'),
  besideSelf: { before: phrases('with, bringing, bring, taking, plus'), after: phrases('with me, and me, besides me') },
  remarks: ['', 'of us ', 'of them ', 'of these ', 'of whom ', 'of the guests '].flatMap((whole) =>
    words('is are has have had needs need uses eats wants cant cannot couldnt wont').map((verb) => whole + verb),
  ),
  attending: words(
    'expected to come coming going attending joining dining eating travelling traveling staying fine ok okay good enough it right',
  ),
  labels: words(
    'room order number floor level gate flat apartment age aged page version code line route turning turns than rating add adding least',
  ),
  units: [
    ...words(
      'year years yr yrs month months week weeks day days hour hours minute minutes mins miles km percent stars times more',
    ),
    ...phrases('of the, of my, of our, of your'),
  ],
  afterCount:
    words(`pls plz thanks thank total altogether all only now instead then today tonight tomorrow this next not
    under near around inside outside outdoors indoors including maybe actually sorry works no`),
};
