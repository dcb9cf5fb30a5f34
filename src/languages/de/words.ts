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

/** German. */
export const language: Language = {
  stemmer: snowball('german'),
  functionWords: new Set(
    words(`der die das den dem des ein eine einen einem einer ich mir mich mein meine meinen wir uns du dir dich dein
      sie ihr ihre er es bin bist ist sind war habe hast hat haben habt kann kannst können zu von in im an am auf für
      mit bei und oder aber wenn was wann wo wer warum wie welche bitte möchte will brauche`),
  ),
  sentences: {
    joiners: phrases('und dann, und auch, und danach, und, dann'),
    abbreviations: words('hr fr str bzw evtl ggf inkl vgl bspw zzgl'),
    mayEnd: ['usw'],
    openers: words('Ich Wir Wie Was Wann Wo Wer Warum Kann Können Ist Haben Gibt Geht Danke Bitte'),
    dottedOrdinals: true,
  },
  unrelated: phrases(`wer hat diese decke bemalt, wie tief ist der see, meine katze schläft den ganzen tag,
    ich brauche neue schnürsenkel, wann ging das reich unter, der suppe fehlt salz,
    mein onkel sammelt briefmarken, bring mir stricken bei`),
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
    unsuitable: [
      '(?:geht|passt|klappt) (?:es |bei mir |mir |leider )*nicht',
      '(?:kann|können) (?:ich|wir) (?:leider )?nicht',
      'habe? ich keine zeit',
      '(?:leider )?nicht$',
      'ist schlecht',
    ],
    exclusions: ['(?:an)?statt', 'ausser'],
    without: words('ohne kein keine keinen'),
    alternatives: words('oder'),
    denials: ['nein'],
    negations: ['nicht'],
  },
  refusals: {
    hint: /\b(?:nicht|kein|statt|anstatt|anstelle)/i,
    acts: [
      '(?:will|möchte|wollen|möchten) ((?:[^ ,.;!?]+ ){0,4}?)nicht(?! (?:mehr|länger|warten))',
      '(?<=(?:^|[,.;!]) ?)bitte ((?:[^ ,.;!?]+ ){0,3}?)(?:nicht|keine?n?)(?! vergessen)',
      '(?<=(?:^|[,.;!]) ?)nicht(?= (?:stornieren|kündigen|löschen|sperren))',
      '(?<=(?:^|[,.;!]|bitte) ?)(?!vergessen|haben|können|sind)([a-zäöüß]+en) sie ((?:[^ ,.;!?]+ ){0,4}?)(?:nicht|keine?n?)(?![^.!]*\\?)',
    ],
    things: [
      '(?:will|möchte|brauche|wollen|möchten|brauchen) (?:gar |doch )?keine?[ns]?',
      '(?:will|möchte|brauche) ((?:[^ ,.;!?]+ ){0,4}?)nicht(?: mehr)?(?! (?:länger|mehr|warten))',
    ],
    alternatives: ['(?:an)?statt', 'anstelle'],
    breaks: words('aber sondern nur weil denn ich möchte will'),
    stops: words('stopp stoppen keine'),
    ends: words('stornieren storniere kündigen löschen abbestellen abmelden beenden sperren'),
    light: words('mehr schicken senden bekommen erhalten diesen diese'),
  },
};
