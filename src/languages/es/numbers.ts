import { phrases, words } from '../lists.js';
import type { NumberWords } from '../parts/numbers.js';
import { valued } from '../parts/numerals.js';

export const numbers: NumberWords = {
  minus: ['menos'],
  point: words('coma punto'),
  plus: ['con'],
  loosePoint: ['con'],
  over: phrases('sobre, dividido por, dividido entre'),
  odds: ['de cada'],
  of: phrases('de, de un, de una, parte de, partes de'),
  half: words('medio media'),
  others: valued({ un_par: 2 }),
  nouns: words('cuarto cuartos'),
  articles: words('un una'),
  counting: words('solo solamente para'),
  counted: words('persona adulto niño noche vez unidad'),
  idioms: phrases(
    'al menos, lo menos, más o menos, un momento, un segundo, un poco, una pregunta, mil gracias, por ciento, por cien, cada uno, cada una',
  ),
  vague: phrases('miles, varios, pico, y pico, y tantos, al cuadrado'),
  last: phrases('por el final, desde el final'),
  money: {
    names: {
      dollar: words('dólar dólares'),
      EUR: words('euro euros pavos'),
      GBP: words('libra libras'),
      JPY: words('yen yenes'),
      CNY: words('yuan yuanes'),
      PEN: words('sol soles'),
      CHF: words('franco francos'),
      peso: words('peso pesos'),
    },
    cents: valued({ 'céntimo|céntimos|centavo|centavos': 100 }),
    after: words('por gracias máximo'),
  },
};
