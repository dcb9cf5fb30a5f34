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

/** Portuguese. */
export const language: Language = {
  stemmer: snowball('portuguese'),
  functionWords: new Set(
    words(`o a os as um uma este esta esse essa isso eu me meu minha nós tu te você vocês ele ela se seu sua sou é são
      está estão estou há tenho tem posso pode ao de do da em na com por para e ou mas que quando onde quem como qual
      favor quero queria preciso`),
  ),
  sentences: {
    joiners: phrases('e depois, e também, e, depois'),
    abbreviations: words('sra dra av ex'),
  },
  unrelated: phrases(`quem pintou esse teto, qual é a profundidade do lago, meu gato dorme o dia todo,
    preciso de cadarços novos, quando caiu o império, falta sal na sopa, meu tio coleciona selos,
    me ensina a tricotar`),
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
    unsuitable: ['não (?:posso|podemos|dá|serve|consigo)'],
    exclusions: ['em vez d[eoa]', 'não posso'],
    without: words('sem'),
    alternatives: words('ou'),
    denials: ['não'],
  },
  refusals: {
    hint: /\b(?:n[ãa]o|vez|invés)/i,
    acts: [
      'n[ãa]o (?:precisa|é (?:preciso|necessário))(?: de)?',
      'n[ãa]o (?:quero|desejo|preciso)(?= (?:que|[a-zç]+[aei]r)\\b)(?! esperar)',
      'n[ãa]o estou pedindo',
      'n[ãa]o (?:me |[oa] )?((?:cancel|anul|apagu|mud|reserv|mand|envi|ligu|fech|bloquei|reembols)e[ms]?)',
    ],
    things: ['(?<!se )n[ãa]o (?:quero|desejo|preciso)(?! esperar)'],
    alternatives: ['em vez d[eoa]', 'ao invés d[eoa]'],
    breaks: words('mas só apenas somente porque quero preciso'),
    stops: words('pare parem parar chega'),
    ends: words('cancelar cancele anular excluir apagar remover encerrar bloquear'),
    light: words('receber mais estes estas'),
    indefinite: words('um uma outro outra'),
  },
};
