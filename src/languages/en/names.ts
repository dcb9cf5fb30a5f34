import { phrases } from '../lists.js';
import type { NameWords } from '../parts/names.js';

export const names = {
  leads: phrases(`my name is, my name's, the name is, the name's, full name is, first name is, last name is,
    family name is, surname is, name:, under the name, under the name of, under name, under my name,
    in the name of, on the name, on name, for the name, use the name, change the name to,
    change my name to, i'm called, i am called, you can call me, they call me, people call me, known as,
    booked under, listed under, reserved under, booking under, reservation under`),
  hints: phrases(`it's, it is, i'm, i am, this is, that would be, that'll be, it should be, make it,
    make that, call me, i go by, name is, name's, my name, the name, the name of, first name, last name,
    surname, under, it's under, put it under, it's for, is for, put, use, just, i said`),
  trails: phrases(`is my name, is the name, is my first name, is my last name, is my surname, is my family name,
    here, speaking`),
  links: phrases(`for, at, on, in, from, with, and, but, i think, i believe, party of, table for, today,
    tonight, tomorrow, next, monday, tuesday, wednesday, thursday, friday, saturday, sunday, one, two, three, four,
    five, six, seven, eight, nine, ten`),
  titles: phrases('mr, mrs, ms, mx, dr, prof, rev, st'),
  alsoNames: phrases('will, may'),
  firstNames: phrases('an, he, so, ya, do, can, my'),
  others: phrases(`^price, ^person, ^page, ^book, ^table, prices, cost, costs, menu, hours, opening, open,
    closed, help, support, agent, human, operator, manager, staff, someone, somebody, anyone, anybody, nobody,
    none, anonymous, unknown, private, personal, secret, business, confidential, anything, something, booking,
    reservation, appointment, refund, delivery, account, password, address, phone, number, email, list, options,
    info, information, question, problem, status, location, parking, weather, time, date, day, back, restart,
    reset, repeat, done, finished, ready, bye, goodbye, good morning, good afternoon, good evening, good night,
    morning, evening, show, give, talk, speak, call, find, check, make, take, let, go, come, try, keep, leave,
    remove, delete, update, edit, track, pay, explain, prefer, think, guess, ask, asking, looking, trying, going,
    calling, wondering, running, coming, waiting, telling, saying, using, having, interested, hungry, busy, late,
    early, tired, lost, confused, sick, sad, happy, angry, afraid, vegan, vegetarian, allergic, new, real, bad,
    silly, stupid, crazy, weird, rude, annoying, ridiculous, useless, terrible, important, urgent, irrelevant,
    complicated, broken, still, already, also, too, more, other, another, same, myself, yours, mine, no name,
    don't call me, do not call me, huh, hmm, hm, erm, eh, lol, haha, wow, ugh, oops, pardon, excuse, damn, shit,
    fuck, fucking, idiot, shut, test, testing, n/a, christmas, name,
    cover, review, good, fine, right`),
} satisfies NameWords;

/** Known in every language, since names travel. */
export const PARTICLES =
  phrases(`de, del, della, di, da, das, dos, du, la, las, le, los, van, von, der, den, ter, bin, bint,
  ibn, al, el`);
