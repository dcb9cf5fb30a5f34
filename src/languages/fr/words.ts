import type { Language } from '../language.js';
import { phrases, words } from '../lists.js';
import { snowball } from '../snowball.js';
import { clock } from './clock.js';
import { counts } from './counts.js';
import { dates } from './dates.js';
import { names } from './names.js';
import { numbers } from './numbers.js';
import { numerals } from './numerals.js';
import { page } from './page.js';
import { steering } from './steering.js';
import { yesNo } from './yes-no.js';

/** French. */
export const language: Language = {
  stemmer: snowball('french'),
  functionWords: new Set(
    words(`le la les l un une des du ce cet cette ces c je j me m moi mon ma mes nous tu te t toi ton ta vous votre vos
      il elle ils se s son sa suis es est êtes sont ai as a avez peux peut pouvez à au aux de d en dans sur pour avec
      par et ou mais que qu quoi quand où qui pourquoi comment quel quelle plaît veux voudrais besoin`),
  ),
  sentences: {
    joiners: phrases('et puis, et ensuite, et aussi, et, puis'),
    abbreviations: words('mme mlle av bd env ex'),
  },
  unrelated: phrases(`qui a peint ce plafond, quelle est la profondeur du lac, mon chat dort toute la journée,
    il me faut des lacets neufs, quand l'empire est-il tombé, la soupe manque de sel,
    mon oncle collectionne les timbres, apprends-moi à tricoter`),
  yesNo,
  steering,
  page,
  names,
  clock,
  counts,
  numerals,
  numbers,
  dates,
  cues: {
    unsuitable: ['(?:ça |ca )?ne (?:me |nous )?(?:va|convient|marche) pas', 'je (?:ne )?peux pas', 'impossible'],
    exclusions: ['sauf', 'au lieu d[eu]'],
    without: words('sans'),
    alternatives: words('ou'),
    denials: ['non'],
    negations: ['pas'],
  },
  refusals: {
    hint: /\b(?:pas|plus|inutile|lieu|plutôt)\b/i,
    acts: [
      "(?:pas (?:besoin|la peine)|inutile) (?:de|d'([a-zéè]+))",
      'ne (?:veux|souhaite|désire) (?:pas|plus)(?= (?:que|[a-zéè]+(?:er|ir))\\b)(?! attendre)',
      'ne (?:demande|cherche) pas',
      "(?<!(?:vous|tu|je|il|elle|on|ne) )(?<=(?:^|[,.;!]|pla[iî]t|mais|surtout|svp) ?)(?:ne |n')(?:me |m'|l[ea] |l')?(?!oubli|h[ée]sit|arriv|march|fonctionn)([a-zéèê]+e[zr]?) (?:pas|plus)",
      'merci de ne (?:pas|plus)',
    ],
    things: ['(?:veux|souhaite|désire) (?:pas|plus)(?! attendre)', "n'ai (?:pas|plus) besoin"],
    alternatives: ['au lieu', "plutôt (?:que|qu'([a-zéè]+))"],
    breaks: words('mais juste seulement car parce je'),
    stops: words('arrêtez arrête arrêter stop'),
    ends: words('annuler annulez annule supprimer résilier fermer bloquer désabonner désinscrire'),
    light: words('recevoir envoyez'),
    indefinite: words('un une'),
  },
};
