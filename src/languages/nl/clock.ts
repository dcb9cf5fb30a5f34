import { words } from '../lists.js';
import type { ClockWords } from '../parts/clock.js';

export const clock: ClockWords = {
  at: words('om rond tegen vanaf tot omstreeks'),
  about: ['ongeveer', "zo'n", 'precies'],
  hourMarks: ['uur', 'u'],
  named: { middernacht: 24 },
  parts: {
    am: ["'s ochtends", "'s morgens", 'in de ochtend'],
    pm: ["'s middags", 'in de middag'],
    evening: ["'s avonds", 'savonds', 'in de avond'],
    night: ["'s nachts"],
  },
  hints: {
    am: words('ochtend vanochtend vanmorgen morgenochtend morgenvroeg'),
    pm: ['middag', 'vanmiddag', 'morgenmiddag'],
    evening: words(`avond vanavond morgenavond maandagavond dinsdagavond woensdagavond donderdagavond
    vrijdagavond zaterdagavond zondagavond`),
    night: ['nacht', 'vannacht'],
  },
  shifts: { half: -30 },
  past: ['over', 'na'],
  to: ['voor'],
  from: ['van', 'tussen'],
  until: ['tot'],
  and: ['en'],
  or: ['of'],
  afterHour: words('voor en of maar met op in bij is graag alsjeblieft alstublieft tot'),
  counts: words('voor met de nummer tafel'),
  counted: words('personen mensen kinderen euro'),
  days: words(`vandaag morgen overmorgen gisteren weekend morgenochtend morgenmiddag morgenavond
    maandagavond dinsdagavond woensdagavond donderdagavond vrijdagavond zaterdagavond
    zondagavond`),
  units: {
    second: ['seconde', 'seconden', 'sec'],
    minute: ['minuut', 'minuten', 'min'],
    hour: words('uur uren uurtje uurtjes u'),
    day: ['dag', 'dagen'],
    week: ['week', 'weken'],
    longer: ['maand', 'maanden', 'jaar'],
  },
  numbers: { een: 1, anderhalf: 1.5, anderhalve: 1.5, tweeënhalf: 2.5 },
  fractions: { half: 0.5, halve: 0.5, kwart: 0.25 },
  lengths: { kwartier: 15, kwartiertje: 15, halfuur: 30, halfuurtje: 30 },
  lasting: ['duurt', 'gedurende', 'elke'],
  notAfterLength: ['oud', 'lang geleden'],
  within: ['over', 'binnen'],
  later: ['later'],
  ago: ['geleden'],
  now: ['nu', 'meteen'],
};
