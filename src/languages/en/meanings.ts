import type { MeaningWords, PackedMeanings } from '../language.js';
import { phrases, words } from '../lists.js';

/** What is meant, a colon, and the ways it is typed. None may be a common word in its own right, as "ill" and "id" are. */
const CHAT =
  phrases(`you: u ya yu, your: ur yr, are: r, please: pls plz plse pleez, thanks: thx thnx thanx thks ty ta tysm,
  tomorrow: tmrw tmr tomoz 2moro 2morrow tomo, today: 2day, tonight: tonite 2nite, before: b4, later: l8r, great: gr8,
  because: cos coz cuz bc, about: abt, what: wat wot wht, when: wen whn, where: wer whr, the: teh, have: hv, can: cn,
  could: cud, would: wud, should: shud, though: tho, through: thru, people: ppl, someone: sum1, anyone: any1,
  something: smth sth, account: acct acc, appointment: appt, message: msg, password: pw pwd passwd, hours: hrs,
  minutes: mins, week: wk, weekend: wknd, really: rly, sorry: soz sry, ok: okay okey kk, to be honest: tbh,
  by the way: btw, right now: rn, never mind: nvm, i don't know: idk dunno, want to: wanna,
  going to: gonna, got to: gotta, give me: gimme, let me: lemme, kind of: kinda, i 'm: im, i 've: ive, you 're: youre,
  what 's: whats wats, where 's: wheres, how 's: hows, when 's: whens, who 's: whos, that 's: thats, there 's: theres,
  can't: cant cannot, don't: dont, doesn't: doesnt, didn't: didnt, won't: wont, isn't: isnt, aren't: arent,
  wasn't: wasnt, hasn't: hasnt, haven't: havent, couldn't: couldnt, wouldn't: wouldnt, shouldn't: shouldnt`);

export const meanings: MeaningWords = {
  table: require('#meanings/en') as PackedMeanings,
  chatSpelling: new Map(
    CHAT.flatMap((entry) => {
      const [meant = '', typed = ''] = entry.split(': ');
      return words(typed).map((word) => [word, words(meant)] as const);
    }),
  ),
  endings: phrases('ies y, ied y, s, es, ed e, ed, ing e, ing, ly').map((entry) => {
    const [ending = '', restored = ''] = words(entry);
    return [ending, restored];
  }),
  frameWords: new Set(
    words(`much many long often far soon time got make give go going take able possible way lot guys still really yet now
      there here up out all no not don't doesn't didn't isn't can't won't hasn't haven't`),
  ),
  changesMeaning: /(?:ful|less|ness|ive|ity|al|ous|ism|ize|ic)s?$/,
};
