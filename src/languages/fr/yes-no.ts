import { phrases } from '../lists.js';
import type { YesNoWords } from '../parts/yes-no.js';

export const yesNo = {
  yes: phrases(`oui, ouais, ouaip, ^si, mais oui, mais si, bien sûr, bien sûr que oui, volontiers,
    avec plaisir, pas de problème, pas de souci, aucun problème, pourquoi pas, allez-y, vas-y, je veux bien,
    tout à fait`),
  no: phrases(`non, nan, mais non, pas du tout, bien sûr que non, absolument pas, certainement pas,
    surtout pas, pas maintenant, pas encore, pas vraiment, pas question, pas pour le moment, veux pas, faux,
    incorrect, ^jamais`),
  okay: phrases("d'accord, bon, bien, super, entendu, génial"),
  approvals: phrases(`parfait, exact, exactement, correct, vrai, absolument, certainement, confirme, accepte,
    marche, convient, me va, c'est ça, c'est bien ça`),
  closings: phrases("c'est tout, ce sera tout, rien d'autre"),
  fillers: phrases(`s'il vous plaît, s'il te plaît, svp, stp, merci, beaucoup, euh, ah, oh, ben, bah, eh, alors,
    et, bonjour, pour moi`),
  frames: phrases('c, ce, ça, cela, est, tout, très, je, j, suis, me, ne, n, semble'),
  sequels: phrases('pour, à, le, avec, réservez, réserve, envoyez, envoie'),
  negations: phrases('pas, jamais, ni, aucun'),
  holds: phrases(`annule, annuler, annulez, arrête, arrêtez, oublie, oubliez, laisse tomber, laissez tomber,
    attends, attendez, un instant, un moment, plus tard, peut-être, dépend, réfléchir, plutôt, change, changer,
    changez, changé, plaisante, pas sûr, pas sûre, sais pas, ou`),
  conditions: phrases(`si, s'il, s'ils, à condition, à moins, pourvu, quand, lorsque, dès que, une fois, seulement,
    avant, après, d'abord`),
  contrasts: phrases('mais, sauf, cependant, par contre'),
  questions: phrases('qui, quoi, quel, quelle, combien, comment, où, pourquoi, est-ce'),
} satisfies YesNoWords;
