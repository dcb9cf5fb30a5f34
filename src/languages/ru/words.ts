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

/** Russian. */
export const language: Language = {
  stemmer: snowball('russian'),
  functionWords: new Set(
    words(`я меня мне мой моя мои мы нас ты тебя тебе вы вас вам ваш он она они это этот есть был быть могу можно в на с
      у к о по из за для от и а или но если ли бы что когда где кто почему как какой пожалуйста хочу нужно`),
  ),
  sentences: {
    joiners: phrases('а потом, а затем, а также, и потом, и ещё, и, затем'),
    abbreviations: words('ул им тел руб стр'),
  },
  unrelated: phrases(`кто расписал этот потолок, какая глубина у озера, мой кот спит весь день,
    мне нужны новые шнурки, когда пала империя, в супе не хватает соли, мой дядя собирает марки,
    научи меня вязать`),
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
    unsuitable: ['не (?:могу|можем|получится|подходит|смогу)'],
    exclusions: ['кроме', 'не могу', 'вместо'],
    without: words('без'),
    alternatives: words('или'),
    denials: ['нет'],
  },
  refusals: {
    hint: /(?:^|[^а-яё])(?:не|вместо)(?![а-яё])/i,
    acts: [
      'не (?:надо|нужно|стоит|хочу|прошу)(?= (?:[а-яё]+ )?[а-яё]+ть(?:ся)?(?![а-яё]))(?! (?:больше )?ждать)',
      '(?<!(?:вы|почему) )не (?!забывай)([а-яё]+(?:[аяу]й(?:те)?)|звоните|пишите|шлите)',
    ],
    things: [
      '(?<!если )не (?:хочу|надо|нуж(?:ен|на|но|ны)|прошу)(?! (?:больше )?ждать)',
      '(?<=(?:^|[,.;!]) ?)((?:[а-яё]+ ){1,3})не нуж(?:ен|на|но|ны)',
    ],
    alternatives: ['вместо', 'а не'],
    breaks: words('но а только просто потому я хочу'),
    stops: words('хватит перестаньте прекратите'),
    ends: words(
      'отменить отмените отмени отмена отменять отменяйте удалить удалите закрыть отключить отключите отписаться',
    ),
    light: words('больше получать присылайте эти эту'),
  },
};
