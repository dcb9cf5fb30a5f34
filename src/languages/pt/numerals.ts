import { words } from '../lists.js';
import { counting, inflected, valued, type NumeralWords } from '../parts/numerals.js';

const GENDERS = words('o a os as');
const FROM_FOURTH = inflected(
  [
    ...counting(4, 1, 'quart quint sext sétim oitav non décim undécim duodécim'),
    ...counting(
      20,
      10,
      'vigésim trigésim quadragésim quinquagésim sexagésim septuagésim|setuagésim octogésim nonagésim',
    ),
    ...counting(
      200,
      100,
      'ducentésim trecentésim|tricentésim quadringentésim quingentésim sexcentésim|seiscentésim septingentésim|setingentésim octingentésim noningentésim|nongentésim',
    ),
  ],
  GENDERS,
);
const ORDINAL_SCALES = inflected(valued({ centésim: 100, milésim: 1e3, milionésim: 1e6, bilionésim: 1e9 }), GENDERS);

export const numerals: NumeralWords = {
  small: [
    ...counting(
      0,
      1,
      `zero um|uma dois|duas três quatro cinco seis sete oito nove dez onze doze treze catorze|quatorze quinze
      dezesseis|dezasseis dezessete|dezassete dezoito dezenove|dezanove`,
    ),
    ...counting(20, 10, 'vinte trinta quarenta cinquenta|cincoenta sessenta setenta oitenta noventa cem|cento'),
    ...inflected(counting(200, 100, 'duzent trezent quatrocent quinhent seiscent setecent oitocent novecent'), [
      'os',
      'as',
    ]),
  ],
  scales: valued({
    'dezena|dezenas': 10,
    'dúzia|dúzias|dz': 12,
    'centena|centenas': 100,
    mil: 1e3,
    'milhão|milhões': 1e6,
    'bilhão|bilhões': 1e9,
    'trilhão|trilhões|bilião|biliões': 1e12,
  }),
  bare: ['mil'],
  and: ['e'],
  joins: 'tens-units',
  ordinals: {
    small: [...inflected(counting(1, 1, 'primeir segund terceir'), GENDERS), ...FROM_FOURTH],
    scales: ORDINAL_SCALES,
    suffixes: words('º ª ° .º .ª'),
    throughout: true,
  },
  denominators: {
    small: [...inflected(counting(2, 1, 'mei terç'), GENDERS), ...FROM_FOURTH],
    scales: ORDINAL_SCALES,
    endings: words('avo avos'),
  },
};
