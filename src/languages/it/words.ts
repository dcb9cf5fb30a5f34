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

/** Italian. */
export const language: Language = {
  stemmer: snowball('italian'),
  functionWords: new Set(
    words(`il lo la i gli le l un uno una questo questa io mi me mio mia noi ci tu ti tuo voi vi lui lei si suo sono
      sei è siete ho hai ha avete posso può a al di del della da in su per con e o ma che cosa quando dove chi perché
      come quale favore voglio vorrei`),
  ),
  sentences: {
    joiners: phrases('e poi, e anche, e, poi'),
    abbreviations: words('sig dott ing avv es'),
  },
  unrelated: phrases(`chi ha dipinto quel soffitto, quanto è profondo il lago, il mio gatto dorme tutto il giorno,
    mi servono lacci nuovi, quando è caduto l'impero, alla zuppa manca il sale,
    mio zio colleziona francobolli, insegnami a fare la maglia`),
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
    unsuitable: ['non (?:posso|possiamo|va bene|riesco)'],
    exclusions: ['tranne', 'non posso'],
    without: words('senza'),
    alternatives: words('oppure'),
    denials: ['no'],
  },
  refusals: {
    hint: /\b(?:non|invece|piuttosto|anzich)/i,
    acts: [
      "non (?:serve|occorre|c'è bisogno di)",
      'non (?:voglio|desidero)(?= (?:che|[a-z]+[aei]r(?:e|l[oa]|mi))\\b)(?! aspettare)',
      'non (?:chiedo|cerco)',
      '(?<=(?:^|[,.;!]|favore|ma) ?)non(?= (?!dimenticare|esitare|appare|compare)(?:[a-z]{2,}[aei]r(?:e|l[oa]|mi)|annullate|cancellate|mandate|inviate)\\b)',
    ],
    things: ['(?<!se )non (?:voglio|desidero|ho (?:più )?bisogno|mi (?:serve|interessa))(?! aspettare)'],
    alternatives: ['invece (?:di|del|della)', 'piuttosto che', 'anziché'],
    breaks: words('ma però solo soltanto perché voglio vorrei'),
    stops: words('basta smetti smettete'),
    ends: words('annullare annulla cancellare cancella disdire eliminare chiudere bloccare'),
    light: words('ricevere più queste questi'),
    indefinite: words('un uno una'),
  },
};
