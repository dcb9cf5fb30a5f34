import { phrases, words } from '../lists.js';
import type { NumberWords } from '../parts/numbers.js';
import { valued } from '../parts/numerals.js';

export const numbers: NumberWords = {
  minus: words('minus negative'),
  point: words('point dot'),
  over: phrases('over, divided by'),
  odds: phrases('in, out of'),
  of: phrases('of, of a, of an, a, an'),
  half: ['half'],
  others: valued({ 'a_couple|a_pair': 2, "a_baker's_dozen": 13 }),
  counting: phrases('for, of, with, to, is, just, only, make that, make it'),
  pronoun: { word: 'one', after: words('that this which no any every each another other last next first second') },
  determiners: words('the a an that this my your'),
  idioms:
    phrases(`one another, one moment, one sec, one second, one-way, one by one, first of all, at first, first name,
    first thing, second thought, second thoughts, second hand, per second, thanks a million`),
  vague: words('hundreds thousands few several squared cubed umpteen quadrillion zillion grand'),
  last: phrases('last, to last, to the last, from last, from the end, from the bottom'),
  money: {
    names: {
      dollar: words('dollar dollars buck bucks'),
      EUR: words('euro euros'),
      GBP: phrases('pound, pounds, quid, sterling, pounds sterling'),
      JPY: ['yen'],
      CNY: words('yuan renminbi'),
      INR: words('rupee rupees rs'),
      RUB: words('ruble rubles rouble roubles'),
      CHF: words('franc francs'),
      BRL: ['reais'],
      ZAR: ['rand'],
      peso: words('peso pesos'),
      kr: words('krona kronor krone kroner'),
    },
    leading: ['rs'],
    cents: valued({ 'cent|cents|¢|penny|pence|p': 100 }),
    pence: words('penny pence p'),
    slang: valued({ grand: 1000 }),
    after: words('please pls thanks max maximum total each per'),
  },
};
