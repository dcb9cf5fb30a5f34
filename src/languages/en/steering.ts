import { phrases } from '../lists.js';
import type { SteeringWords } from '../parts/steering.js';

export const steering: SteeringWords = {
  back: phrases(`go back, going back, step back, back up, go back one, previous question, last question,
    previous step, take me back`),
  backAlone: phrases(`back, previous, undo`),
  skip: phrases(`skip, skip over, next question, pass on, leave it blank, leave blank, leave it empty,
    leave it out, rather not say, prefer not to say, rather not, prefer not to, move on`),
  none: phrases(`no, nope, nah, none, nothing, pass, next, not needed, no need, n a, don't have one,
    do not have one, don't have any, haven't got one, don't want any, don't need any,
    nothing else, no ta, all good,
    don't have, do not have`),
  change: phrases(`change, changing, edit, fix, update, modify, amend, alter, redo, switch, correct the, correct my`),
  wrong: phrases(`wrong, incorrect, not right, not correct, isn't right, different, another, mistake`),
  to: phrases(`to, into, should be`),
  padding: phrases(`i, we, you, me, my, our, the, a, an, this, that, it, one, i'd, i'll, i'm,
    it's, that's, let's, is, was, are, can,
    could, may, would, will, like, want, wanna, need, have, got, let, just, please, pls, thanks,
    thank you, sorry, oops, oh, um, hmm, wait, hang on, hold on, actually, no, nope, yes, yeah,
    ok, okay, but, and, to, of, with, for now, again, question, step, number of, how many, where,
    possible`),
  types: {
    date: phrases(`date, day`),
    time: phrases(`time, hour`),
    name: phrases(`name`),
    phone: phrases(`phone, phone number, number`),
    email: phrases(`email, e-mail, email address`),
  },
  adds: phrases(`also, too, add, plus, as well, and also`),
  removes: phrases(
    `no, not, without, remove, drop, hold, cancel, scrap, forget, ditch, lose, skip, replace, swap, take off, take out, leave out, instead of, don't want`,
  ),
  replaces: phrases(`just, only, actually, instead, rather, make it, make that, meant, change, no, sorry`),
  declined: 'All right, cancelled.',
  nobodyAnswered: 'Sorry, nobody is free to answer right now. You are talking to the bot again.',
};
