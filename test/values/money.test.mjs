import fc from 'fast-check';
import { expect, test } from 'vitest';
import { read, rowsOf } from './one-slot.mjs';

const READINGS = {
  en: {
    '12.5 GBP': '£12.50|12.50 GBP|gbp12.5|twelve pounds fifty|12 pounds and 50 pence|12.5 quid',
    '0.5 GBP': '50p',
    '5 USD': '$5|5$|five bucks|send us $5|a $5 fee|$5 for 2 people|5 dollars and 2 coffees|$5 $6',
    '-5 USD': '-$5|$-5|minus five dollars',
    '5 CAD': 'CA$5|$5 CAD|5 Canadian dollars',
    '2500000 USD': '$2.5m|$2.5 million|two and a half million dollars',
    '10000 EUR': '€10k|10k euros',
    20: '20|twenty please|20 to Ann|try 20',
    5000: 'five grand',
    undefined: '20 people|20%|€5 USD|$1,5|a few hundred dollars|$5x|tomorrow at 7pm|020 7946 0958|₿5',
  },
  'en-AU': { '5 AUD': '$5|five dollars', '5 USD': 'US$5' },
  es: {
    '2.5 EUR': '2,50 €|dos euros con cincuenta|dos euros y medio',
    '1000000 EUR': 'un millón de euros',
    '1 EUR': 'un euro',
    50: '50 pesos',
  },
  'es-MX': { '50 MXN': '$50|cincuenta pesos' },
  fr: { '12.5 EUR': '12€50|douze euros cinquante' },
  de: { '1200.5 EUR': '1.200,50 €', '3.2 CHF': 'drei Franken zwanzig' },
  pt: { '10.2 BRL': 'R$ 10,20|dez reais e vinte centavos' },
  zh: { '3.5 CNY': '三块五|3.5元|¥3.5', '3.52 CNY': '三块五毛二', '3.05 CNY': '三块零五分', '100 USD': '一百美元' },
  ru: { '500 RUB': '500 руб|пятьсот рублей' },
};

test.each(rowsOf(READINGS))('%s %j is %s', async (language, text, value) => {
  const money = await read('money', text, language);
  expect(String(money && Object.values(money).join(' '))).toBe(value);
});

test('a bare amount counts only when asked for, and has no currency', async () => {
  expect(await read('money', '20')).toStrictEqual({ amount: 20 });
  expect(await read('money', '20', 'en', false)).toBeUndefined();
  expect(await read('money', 'for 2 at £20', 'en', false)).toEqual({ amount: 20, currency: 'GBP' });
});

test.each(['en', 'es', 'fr', 'de', 'pt', 'zh', 'it', 'nl', 'ru'])(
  '%s reads back what Intl writes',
  async (language) => {
    const displays = fc.constantFrom('symbol', 'code', 'name');
    const property = fc.asyncProperty(
      fc.nat(1e9),
      fc.constantFrom('EUR', 'GBP', 'USD', 'BRL', 'CHF'),
      displays,
      async (cents, currency, currencyDisplay) => {
        const text = (cents / 100).toLocaleString(language, { style: 'currency', currency, currencyDisplay });
        expect(await read('money', text, language), text).toEqual({ amount: cents / 100, currency });
      },
    );
    await fc.assert(property, { seed: 13, numRuns: 60 });
  },
);
