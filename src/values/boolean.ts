import { languageCode } from '../text/stem.js';
import type { EntityFinder } from './entity.js';
import { LETTER, perLanguage, plainText, spanOf } from './plain-text.js';

/** Yes, no, and phrases that hold such a word but are neither. A word marked ^ counts only as a whole clause. */
type Words = readonly [yes: string, no: string, neither: string];

const ENGLISH: Words = [
  "yes,yeah,yea,yep,yup,aye,sure,ok,okay,alright,all right,of course,absolutely,definitely,certainly,affirmative,no problem,not a problem,no worries,no doubt,^why not,go ahead,please do,sounds good,that's right,that's correct,that's fine,^correct,^right,^fine,^true,^y,^please,^i do,^confirm,👍,👌,✅,✔",
  "no,nope,nah,no thanks,no thank you,no way,not really,not now,not at all,not ok,not okay,not right,not correct,not fine,of course not,absolutely not,definitely not,certainly not,rather not,please don't,please do not,^i don't,^i do not,^never,^negative,^wrong,^incorrect,^false,^n,👎,❌",
  'not sure,not so sure,not too sure,not really sure,not quite sure,not at all sure,make sure,no idea,no clue,no one,yes and no,yes or no',
];
const OTHERS = new Map<string, Words>([
  [
    'de',
    [
      'ja,jawohl,klar,gerne,gern,sicher,natürlich,genau,kein problem',
      'nein,nee,nö,lieber nicht,natürlich nicht,sicher nicht,auf keinen fall',
      'nicht sicher,nicht klar,nicht genau',
    ],
  ],
  [
    'fr',
    [
      "oui,ouais,d'accord,bien sûr,volontiers,pas de problème",
      "non,pas du tout,pas d'accord,bien sûr que non",
      'pas sûr',
    ],
  ],
  [
    'es',
    [
      'sí,^si,si por favor,claro,vale,por supuesto,de acuerdo,no hay problema',
      'no,claro que no,para nada',
      'no sé,no se,no lo sé,no estoy seguro,no estoy segura',
    ],
  ],
  ['it', ["sì,^si,si grazie,certo,va bene,d'accordo", 'no,certo che no,non va bene', 'non sono certo']],
  ['pt', ['sim,claro,com certeza', 'não,nao,claro que não,^no', 'não sei,nao sei,não tenho certeza']],
  ['nl', ['ja,jawel,zeker,graag,natuurlijk', 'nee,neen,liever niet,zeker niet,natuurlijk niet', 'niet zeker']],
  ['sv', ['ja,javisst,gärna,okej', 'nej', '']],
  ['da', ['ja,gerne', 'nej', '']],
  ...['no', 'nb', 'nn'].map((code): [string, Words] => [code, ['ja,gjerne', 'nei', '']]),
  ['fi', ['kyllä,joo', 'ei', '']],
  ['pl', ['tak,jasne,oczywiście', 'nie', 'nie wiem']],
  ['tr', ['evet,tamam', 'hayır,hayir', '']],
  ['ru', ['да,конечно,хорошо,ага', 'нет,конечно нет', '']],
  ['uk', ['так,звичайно,добре', 'ні', '']],
  ['ar', ['نعم,أجل', 'لا,كلا', 'لا أعرف']],
  ['hi', ['हाँ,हां', 'नहीं', 'पता नहीं']],
  ['ja', ['はい,^ええ,^うん', 'いいえ,^いや,ううん', '']],
  ['zh', ['是的,好的,^是,^好,^对,^可以', '不是,不要,不用,不行,不对,^不', '是不是,要不要']],
  ['ko', ['^네,^예', '아니요,아니오,^아니', '']],
]);
/** Understood everywhere. A bare "no" is an everyday word in several languages. */
const ANYWHERE: Words = ['yes,ok,okay,👍,👌,✅,✔', '^no,👎,❌', ''];

const vocabulary = perLanguage((language) => {
  const own = OTHERS.get(languageCode(language));
  const entries = (own ? [ANYWHERE, own] : [ENGLISH]).flatMap((lists) =>
    lists.flatMap((list, kind) => list.split(',').map((word) => ({ word, value: [true, false][kind] }))),
  );
  const values = new Map(entries.map(({ word, value }) => [word.replace(/[\^']/g, ''), value]));
  const sources = entries
    .flatMap(({ word }) => word || [])
    .sort((a, b) => b.length - a.length)
    .map((word) =>
      word.replaceAll("'", "'?").replace(/^\^(.*)/, '(?<=(?:^|[,.!，。、]) {0,3})$1(?= {0,3}(?:$|[,.!?，。、]))'),
    );
  const edge = `(?:${LETTER}|[\\d@])`;
  const emoji = '(?=\\p{Extended_Pictographic})';
  return {
    values,
    pattern: new RegExp(`(?:${emoji}|(?<!${edge}))(?:${sources.join('|')})(?:(?<!\\p{L})|(?!${edge}))`, 'gu'),
  };
});

/** An English clause in which a word for yes gives no consent: "I don't think that's right", "is that ok?" */
const WITHHOLDS =
  /(?:n't|\bdont|\bnot|\bnever)\b[^,.;!?]*$|(?:^|[,.;!?]) *(?:is|are|was|would that|will that)\b[^,.;!?]*$/;
const PAUSES = /(?<!(?:can'?t|cannot|will|'ll|can|to) )\b(?:wait|hold on|hang on)\b/;
const CLAUSE = 60;

function withholds(text: string, at: number): boolean {
  const clauses = text.slice(Math.max(0, at - CLAUSE), at).split(/\b(?:but|so)\b/);
  return WITHHOLDS.test(clauses.at(-1) ?? '');
}

export const find: EntityFinder = ({ raw }, { language, asked }) => {
  if (!asked) return [];
  const { values, pattern } = vocabulary(language);
  const text = plainText(raw);
  const english = !OTHERS.has(languageCode(language));
  const pauses = english && PAUSES.test(text);
  return [...text.matchAll(pattern)].flatMap((match) => {
    const value = values.get(match[0].replaceAll("'", ''));
    if (value && (pauses || (english && withholds(text, match.index)))) return [];
    return value === undefined ? [] : { ...spanOf(match), value };
  });
};
