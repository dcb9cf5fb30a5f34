import { words } from '../../languages/lists.js';
import { knownLocale, perLanguage } from '../plain-text.js';
import { listOf, Lexicon } from '../reading/lexicon.js';
import { vocabularyOf } from './vocabulary.js';

const CODES =
  words(`USD EUR GBP JPY CNY INR CAD AUD NZD CHF SEK NOK DKK ISK PLN CZK HUF RON RUB UAH KZT BRL MXN ARS CLP COP PEN UYU HKD
  SGD TWD KRW THB VND IDR MYR PHP PKR ZAR NGN KES EGP AED SAR ILS TRY`);
/** These are also words, so only capitals make them codes. */
export const CAPITALS_ONLY = new Set(words('try cop pen rub ron php'));

const SIGNS = {
  $: '$',
  '€': 'EUR',
  '£': 'GBP',
  '￡': 'GBP',
  '¥': '¥',
  '￥': '¥',
  '₹': 'INR',
  '₽': 'RUB',
  '₩': 'KRW',
  '₺': 'TRY',
  '₴': 'UAH',
  '₪': 'ILS',
  '₫': 'VND',
  '₱': 'PHP',
  '฿': 'THB',
  '₦': 'NGN',
  US$: 'USD',
  CA$: 'CAD',
  C$: 'CAD',
  AU$: 'AUD',
  A$: 'AUD',
  NZ$: 'NZD',
  HK$: 'HKD',
  S$: 'SGD',
  NT$: 'TWD',
  MX$: 'MXN',
  R$: 'BRL',
  'CN¥': 'CNY',
  'JP¥': 'JPY',
  rmb: 'CNY',
  zł: 'PLN',
  kč: 'CZK',
  kr: 'kr',
};

const PESOS = { MX: 'MXN', AR: 'ARS', CL: 'CLP', CO: 'COP', UY: 'UYU' };
/** What several currencies share, by region or language, and otherwise. */
const SHARED: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  $: { CA: 'CAD', AU: 'AUD', NZ: 'NZD', SG: 'SGD', HK: 'HKD', TW: 'TWD', ...PESOS, otherwise: 'USD' },
  dollar: { CA: 'CAD', AU: 'AUD', NZ: 'NZD', SG: 'SGD', HK: 'HKD', TW: 'TWD', otherwise: 'USD' },
  '¥': { CN: 'CNY', zh: 'CNY', otherwise: 'JPY' },
  yuan: { TW: 'TWD', HK: 'HKD', SG: 'SGD', otherwise: 'CNY' },
  peso: { ...PESOS, PH: 'PHP' },
  kr: { SE: 'SEK', NO: 'NOK', DK: 'DKK', IS: 'ISK', sv: 'SEK', no: 'NOK', nb: 'NOK', nn: 'NOK', da: 'DKK', is: 'ISK' },
};

export const isShared = (unit: string): boolean => unit in SHARED;

/** The ISO code of a unit, where the region or language settles it. */
export function currencyOf(unit: string, language: string, region = ''): string | undefined {
  const shared = SHARED[unit];
  return shared ? (shared[region.toUpperCase()] ?? shared[language] ?? shared.otherwise) : unit;
}

/** "Canadian dollar", "Canadian dollars" and "$CA". */
function namesOf(locale: string, currency: string): [string, string][] {
  const format = (currencyDisplay: 'name' | 'symbol') =>
    new Intl.NumberFormat(locale, {
      style: 'currency',
      currency,
      currencyDisplay,
      minimumFractionDigits: 0,
      maximumFractionDigits: 1,
    });
  const named = format('name');
  return [...[1, 1.5, 2, 5].flatMap((count) => named.formatToParts(count)), ...format('symbol').formatToParts(1)]
    .filter(({ type, value }) => type === 'currency' && value.length > 1)
    .map(({ value }) => [value, currency]);
}

export const currenciesOf = perLanguage((language) => {
  const { names, leading, cents, pence, slang, after } = vocabularyOf(language).words.money;
  const locale = knownLocale(language);
  const written = [...Object.entries(SIGNS), ...CODES.map((code) => [code, code] as const)];
  const spoken = Object.entries(names).flatMap(([unit, list]) => list.map((name) => [name, unit] as const));
  return {
    leading: new Lexicon([...written, ...spoken.filter(([name]) => leading?.includes(name))]),
    trailing: new Lexicon([...written, ...spoken, ...CODES.flatMap((code) => namesOf(locale, code))]),
    cents: new Lexicon(cents),
    pence: listOf(pence),
    slang: new Lexicon(slang),
    after: listOf(after),
  };
});
export type Currencies = ReturnType<typeof currenciesOf>;
