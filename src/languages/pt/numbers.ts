import { phrases, words } from '../lists.js';
import type { NumberWords } from '../parts/numbers.js';
import { valued } from '../parts/numerals.js';

export const numbers: NumberWords = {
  minus: ['menos'],
  point: words('vírgula ponto'),
  plus: ['com'],
  loosePoint: ['com'],
  over: phrases('sobre, dividido por'),
  odds: ['em cada'],
  of: phrases('de, de um, de uma'),
  half: words('meio meia'),
  others: valued({ um_par: 2 }),
  nouns: words('quarto quartos'),
  articles: words('um uma'),
  counting: words('só somente apenas para'),
  counted: words('pessoa adulto criança noite vez unidade'),
  idioms: phrases(
    'pelo menos, ao menos, mais ou menos, um momento, um segundo, um pouco, uma pergunta, por cento, cada um, cada uma',
  ),
  vague: phrases('milhares, vários, e tal, e poucos, e tantos, ao quadrado'),
  last: phrases('do fim, a contar do fim'),
  money: {
    names: {
      dollar: words('dólar dólares'),
      EUR: words('euro euros'),
      GBP: words('libra libras'),
      BRL: words('real reais'),
      JPY: words('iene ienes'),
      CHF: words('franco francos'),
      peso: words('peso pesos'),
    },
    cents: valued({ 'cêntimo|cêntimos|centavo|centavos': 100 }),
    after: words('por obrigado obrigada'),
  },
};
