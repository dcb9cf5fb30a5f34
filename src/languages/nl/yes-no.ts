import { phrases } from '../lists.js';
import type { YesNoWords } from '../parts/yes-no.js';

export const yesNo = {
  yes: phrases(`ja, jawel, jazeker, graag, natuurlijk, tuurlijk, geen probleem, waarom niet, doe maar,
    ga je gang`),
  no: phrases(`nee, neen, liever niet, zeker niet, natuurlijk niet, nu niet, nog niet, fout, onjuist`),
  okay: phrases('oké, goed, prima, top'),
  approvals: phrases('zeker, klopt, juist, correct, precies, perfect, akkoord, in orde'),
  fillers: phrases(`alsjeblieft, alstublieft, aub, bedankt, dank je, dank u, dankjewel, wel, hoor, nou, dan, en`),
  frames: phrases('dat, het, is, klinkt, helemaal, heel, alles, ik, ga'),
  sequels: phrases('voor, om, op, met, boek, stuur'),
  negations: phrases('niet, geen, nooit'),
  holds: phrases(`annuleer, annuleren, laat maar, vergeet, wacht, momentje, later, misschien, nadenken, liever,
    wijzig, verander, niet zeker, geen idee, of`),
  conditions: phrases('als, indien, mits, tenzij, zodra, zolang, wanneer, alleen, eerst, nadat'),
  contrasts: phrases('maar, behalve, hoewel'),
  questions: phrases('wat, wie, hoe, hoeveel, waar, waarom, is dat'),
} satisfies YesNoWords;
