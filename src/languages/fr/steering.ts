import { phrases } from '../lists.js';
import type { SteeringWords } from '../parts/steering.js';

export const steering: SteeringWords = {
  back: phrases(`revenir, reviens, revenez, revenons, retourner, revenir en arrière, retour en arrière,
    en arrière, question précédente`),
  backAlone: phrases(`retour, précédent`),
  skip: phrases(`passer, passe, passez, passons, sauter, ignorer, question suivante,
    je préfère ne pas répondre`),
  none: phrases(`non, aucun, aucune, rien, suivant, pas besoin, je n'en ai pas`),
  change: phrases(`changer, change, changez, changeons, modifier, modifie, modifiez, corriger, corrige`),
  wrong: phrases(`faux, fausse, mauvais, mauvaise, incorrect, incorrecte, autre`),
  to: phrases(`en, pour, à, au, par`),
  padding: phrases(`je, j, on, veux, voudrais, aimerais, peux, peut, puis, pouvez, vous, le, la, l, les, mon, ma,
    mes, un, une, ce, cette, ça, est, s'il vous plaît, s'il te plaît, svp, merci, pardon,
    attendez, non, oui, ok, mais, et, à, de, d, nombre de, question, en fait`),
  types: {
    date: phrases(`date, jour`),
    time: phrases(`heure, horaire`),
    name: phrases(`nom`),
    phone: phrases(`téléphone, numéro, numéro de téléphone`),
    email: phrases(`e-mail, email, courriel`),
  },
  adds: phrases(`aussi, ajoute, ajoutez, ajouter, en plus`),
  removes: phrases(`sans, pas de, pas d, enlève, enlevez, retire, retirez, au lieu de`),
  replaces: phrases(`seulement, juste, plutôt, non, en fait`),
  declined: "D'accord, c'est annulé.",
  nobodyAnswered: 'Désolé, personne ne peut répondre pour le moment. Le bot reprend la conversation.',
};
