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

/** Dutch. */
export const language: Language = {
  stemmer: snowball('dutch'),
  functionWords: new Set(
    words(`de het een dit dat deze die ik me mij mijn we wij ons je jij jouw u uw jullie hij zij ze er ben bent is zijn
      was heb hebt heeft hebben kan kunt kunnen te van in op aan voor met bij naar en of maar als wat wanneer waar wie
      waarom hoe welke alsjeblieft graag wil`),
  ),
  sentences: {
    joiners: phrases('en dan, en daarna, en ook, en, daarna'),
    abbreviations: ['dhr', 'mevr', 'bijv'],
  },
  unrelated: phrases(`wie heeft dat plafond geschilderd, hoe diep is het meer, mijn kat slaapt de hele dag,
    ik heb nieuwe veters nodig, wanneer viel het rijk, de soep mist zout,
    mijn oom verzamelt postzegels, leer me breien`),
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
    unsuitable: ['(?:kan|lukt|gaat|past) (?:ik |het )?niet', 'niet$'],
    exclusions: ['behalve'],
    without: words('zonder geen'),
    denials: ['nee'],
    negations: ['niet'],
  },
  refusals: {
    hint: /\b(?:niet|geen|plaats)\b/i,
    acts: [
      '(?:wil|willen|hoef|hoeft) ((?:[^ ,.;!?]+ ){0,4}?)niet(?! (?:meer|langer|wachten))',
      '(?<=(?:^|[,.;!]) ?)(?:graag|alsjeblieft|alstublieft|liever) (?:niet|geen)(?! vergeten)',
      '(?<=(?:^|[,.;!]) ?)(annuleer|verwijder|stuur|bel|blokkeer) ((?:[^ ,.;!?]+ ){0,4}?)(?:niet|geen)',
      '(?<=(?:^|[,.;!]) ?)niet(?= (?:annuleren|opzeggen|verwijderen|blokkeren))',
    ],
    things: ['(?:wil|willen|hoef) geen', '(?:wil|hoef) ((?:[^ ,.;!?]+ ){0,4}?)niet meer(?! wachten)'],
    alternatives: ['in plaats van'],
    breaks: words('maar alleen want omdat ik wil'),
    stops: words('stop stoppen geen'),
    ends: words('annuleren annuleer opzeggen verwijderen afmelden uitschrijven blokkeren'),
    light: words('meer sturen stuur ontvangen krijgen'),
  },
};
