import type { Language } from './language.js';
import { amounts, phrases, words } from './lists.js';
import { numbered, type ChronoLocale } from './parts/dates.js';
import { snowball } from './snowball.js';

/** Finnish. */
export const language: Language = {
  stemmer: snowball('finnish'),
  sentences: { dottedOrdinals: true },
  yesNo: {
    yes: phrases('kyllä, joo, juu, totta kai'),
    no: phrases('ei'),
    okay: phrases('okei, selvä'),
    fillers: phrases('kiitos'),
    frames: phrases('käy, tarvitse'),
    negations: phrases('ei, en, älä'),
    holds: phrases('peru, peruuta, lopeta, unohda, odota, myöhemmin, ehkä, tai'),
    conditions: phrases('jos, mikäli, kun, kunhan, vain, ensin'),
    contrasts: phrases('mutta'),
  },
  chrono: {
    load: () => require('chrono-node/fi') as ChronoLocale,
    now: ['nyt'],
    past: phrases('viime, edelli'),
    near: numbered({ [-2]: 'toissapäivänä', 2: 'ylihuomenna' }),
    changes: phrases(
      'viikko, viikon, viikkoa, viikolla, kuukauden, kuukautta, kuussa, päivää, ensi viikolla, viime viikolla',
    ),
    leads: phrases('joka, ensi, viime'),
    links: phrases('ennen, jälkeen'),
  },
  clock: {
    withEnglish: true,
    at: ['klo', 'kello'],
    shifts: { puoli: -30 },
    hints: { evening: ['illalla'] },
    days: words('tänään huomenna ylihuomenna eilen'),
    units: {
      second: ['sekunti', 'sekuntia', 'sekunnin'],
      minute: ['minuutti', 'minuuttia', 'minuutin'],
      hour: ['tunti', 'tuntia', 'tunnin'],
    },
    numbers: amounts(`yksi 1, yhden 1, kaksi 2, kahden 2, kolme 3, kolmen 3, neljä 4, neljän 4, viisi 5,
    viiden 5, kuusi 6, kuuden 6, seitsemän 7, kahdeksan 8, yhdeksän 9, kymmenen 10`),
    lengths: { tunnin: 60, 'puolen tunnin': 30, 'puoli tuntia': 30 },
    hence: ['päästä', 'kuluttua'],
    ago: ['sitten'],
  },
};
