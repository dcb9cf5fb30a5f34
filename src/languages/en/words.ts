import type { MeaningWords, Language, Stemmer } from '../language.js';
import { phrases, words } from '../lists.js';
import { clock } from './clock.js';
import { counts } from './counts.js';
import { dates } from './dates.js';
import { names } from './names.js';
import { numbers } from './numbers.js';
import { numerals } from './numerals.js';
import { refusals } from './refusals.js';
import { page } from './page.js';
import { steering } from './steering.js';
import { yesNo } from './yes-no.js';

/** Typed as it is written, since other languages fall back on its parts. */
export const language = {
  stemmer: () => (require('stemmer') as { stemmer: Stemmer }).stemmer,
  functionWords: new Set(
    words(`a an the this that these those some any
      i me my we us our you your he him his she her it its they them their there
      am is are was were be been do does did have has had can could will would should may might
      's 'm 'd 're 've 'll
      to of in on at for from with by about as and or but if so than then
      what when where who why how which
      please want need like get tell know just`),
  ),
  meanings: () => (require('./meanings.js') as { meanings: MeaningWords }).meanings,
  unrelated: phrases(`who painted that ceiling, how deep is the lake, my cat sleeps all day, i need new shoelaces,
    when did the empire fall, is granite harder than marble, can you whistle a tune, the soup needs more salt,
    where do swallows spend the winter, my uncle collects stamps, why is mars red, teach me to knit`),
  beforeName: words('to from in at'),
  sentences: {
    abbreviations: words('mr mrs ms dr prof st mt jr sr vs approx ca cf dept tel nr ave rd inc ltd incl e.g i.e'),
    beforeNumber: words('no nos fig vol pp ext apt jan feb mar apr jun jul aug sep sept oct nov dec'),
    mayEnd: ['etc', 'ph.d'],
    clauseBreaks: [
      '(?:and|but|so|because|anyway) ',
      '(?<!(?:how|what|when|where|why) )(?=(?:(?:can|could|do|will|would) (?:i|we|you|u)|how|is there) )',
    ],
    openers: words('I How What When Where Who Why Which Can Could Is Are Do Does Will Would We Thanks Thank Please'),
    joiners: phrases('and then, and also, and, then, but also, plus'),
  },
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
    denials: words('no nope meant wrong'),
    revisions: words('actually sorry instead rather change make wait oops but'),
    negations: words("not except can't cant cannot"),
    without: phrases(
      "without, hold, minus, skip, drop, remove, leave out, leave off, take off, allergic to, hate, don't want, dont want, don't have, dont have, haven't got, don't need, dont need, don't like, dont like, do not want, neither",
    ),
    alternatives: words('or nor'),
    ranges: ['to'],
    proposals: ['why'],
    links: words('in from do make be my'),
    exclusions: [
      'instead of',
      '(?:other|rather) than',
      '(?:busy|working|away|unavailable)(?: on)?',
      '(?:any(?:thing|where|time| \\S+)|all|every \\S+) but',
    ],
    unsuitable: [
      "(?:doesn'?t|does not|won'?t) (?:work|suit)",
      "(?:is|'s) (?:no|not) good",
      "isn'?t good",
      'is (?:out|bad|difficult|impossible)',
    ],
    conjunctions: ['and'],
    articles: ['the', 'a', 'an'],
    fillers: words("i it that 's please to for at on of said mean"),
    questions: words('what when where who why which how is are do does can could will'),
  },
  clarify: {
    question: 'Which do you mean?',
    questionForOne: 'Did you mean this?',
    first: words('1st first former one'),
    second: words('2nd second two'),
    third: words('3rd third three'),
    last: words('last latter'),
    pronouns: ['one'],
    fillers: words("a an the my i 'm it 's is was that mean meant about please yes option number thanks"),
    refusals: words("no not neither none nor don't didn't"),
  },
  refusals,
} satisfies Language;
