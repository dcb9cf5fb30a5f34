import { phrases } from '../lists.js';
import type { NameWords } from '../parts/names.js';

export const names = {
  leads: phrases(`ich heiße, mein name ist, der name ist, mein vorname ist, mein nachname ist, auf den namen,
    unter dem namen, name:`),
  hints: phrases(`ich bin, ich bin der, ich bin die, hier ist, hier spricht, nenn mich, nennen sie mich, auf,
    name`),
  trails: phrases('ist mein name, hier'),
  links: phrases(`für, um, am, mit, aus, und, aber, heute, morgen, montag, dienstag, mittwoch, donnerstag,
    freitag, samstag, sonntag`),
  titles: phrases('hr, fr, dr, prof'),
  others: phrases(`hilfe, preis, preise, speisekarte, öffnungszeiten, reservierung, buchung, tisch, mitarbeiter,
    niemand, anonym, privat, geheim, egal, sage, sag, zeig, wozu, wieso, zurück, weiter, ende, tschüss, guten tag,
    guten morgen, guten abend, veganer, vegetarier`),
} satisfies NameWords;
