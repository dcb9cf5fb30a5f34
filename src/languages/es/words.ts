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

/** Spanish. */
export const language: Language = {
  stemmer: snowball('spanish'),
  functionWords: new Set(
    words(`el la los las un una unos unas este esta ese esa yo me mi mis nos tú te tu tus usted él ella se su sus lo le
      soy eres es son está están estoy hay he ha tengo tiene puedo puede a al de del en con por para y o pero que qué
      cuándo dónde quién cómo cuál favor quiero quisiera necesito`),
  ),
  sentences: {
    joiners: phrases('y luego, y después, y también, y, luego'),
    abbreviations: words('sra srta dra ud uds av avda ej núm'),
  },
  unrelated: phrases(`quién pintó ese techo, qué profundidad tiene el lago, mi gato duerme todo el día,
    necesito cordones nuevos, cuándo cayó el imperio, a la sopa le falta sal,
    mi tío colecciona sellos, enséñame a tejer`),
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
      'no (?:puedo|podemos|me (?:va|viene)|nos (?:va|viene)|es posible)',
      'imposible',
      'me (?:va|viene) mal',
    ],
    exclusions: ['en (?:vez|lugar) del?', 'no puedo'],
    without: words('sin'),
    alternatives: words('o u'),
    denials: ['no'],
  },
  refusals: {
    hint: /\b(?:no|vez|lugar)\b/i,
    acts: [
      'no (?:hace falta|es necesario|hay que)(?: que)?',
      'no (?:quiero|necesito|deseo) que',
      'no (?:quiero|necesito|deseo)(?= [a-zñ]+[aei]r(?:l[oa]s?|me)?\\b)(?! esperar)',
      'no (?:busco|pido|estoy pidiendo)',
      // A command has the subjunctive, which only a list of verbs can tell from a complaint.
      'no (?:me |l[oa]s? )?((?:cancel|anul|borr|elimin|cambi|reserv|mand|enví|llam|cierr|reembols)e[sn]?|(?:devuelv|abr|enciend)a[sn]|(?:bloque|apagu)e[sn]?)',
    ],
    things: ['(?<!si )no (?:quiero|necesito|deseo|me interesan?)(?! esperar)'],
    alternatives: ['en (?:vez|lugar) de'],
    breaks: words('pero sino solo sólo solamente porque quiero necesito'),
    stops: words('deja dejen dejar basta'),
    ends: words('cancelar cancela anular anula eliminar borrar cerrar quitar bloquear baja'),
    light: words('recibir más ya estos estas'),
    indefinite: words('un una otro otra'),
  },
};
