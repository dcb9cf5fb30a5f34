import { phrases } from '../lists.js';
import type { YesNoWords } from '../parts/yes-no.js';

export const yesNo = {
  yes: phrases(`ja, jawohl, jo, jep, jup, klar, na klar, gerne, gern, natürlich, selbstverständlich,
    kein problem, auf jeden fall, warum nicht, mach das, machen sie das, ^doch`),
  no: phrases(`nein, nee, ne, nö, lieber nicht, bitte nicht, natürlich nicht, sicher nicht, auf keinen fall,
    keinesfalls, jetzt nicht, noch nicht, leider nicht, will nicht, möchte nicht, falsch, ^niemals`),
  okay: phrases('gut, super, prima, toll, alles klar'),
  approvals: phrases(`sicher, genau, richtig, korrekt, stimmt, passt, perfekt, einverstanden, in ordnung,
    bestätige, bestätigt, stimme zu, absolut`),
  closings: phrases("das ist alles, das wäre alles, das war's, sonst nichts"),
  fillers: phrases(`bitte, danke, vielen dank, danke schön, na, also, ach, oh, äh, dann, und, hallo, für mich`),
  frames: phrases('das, es, ist, wäre, klingt, alles, sehr, ganz, so, ich, bin, mir'),
  sequels: phrases('für, um, am, mit, nach, buchen, buche, reservieren, senden, schicken'),
  negations: phrases('nicht, kein, keine, keinen, nie, niemals, nichts'),
  holds: phrases(`abbrechen, abbruch, brich, brechen, stornieren, storniere, storno, stopp, halt, vergiss,
    vergessen, lass es, lass das, lass mal, lassen sie, warte, warten, moment, später, vielleicht, eventuell,
    überlegen, überlegt, lieber, stattdessen, ändern, ändere, scherz, nicht sicher, nicht klar, nicht genau,
    weiß nicht, keine ahnung, oder`),
  conditions: phrases(`wenn, falls, sofern, sobald, solange, vorausgesetzt, es sei denn, nur, erst, zuerst, bevor,
    nachdem, vorher`),
  contrasts: phrases('aber, jedoch, allerdings, außer'),
  questions: phrases('was, wer, wie, wo, wann, warum, welche, ist das, ist es'),
} satisfies YesNoWords;
