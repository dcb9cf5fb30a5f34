import { phrases } from '../lists.js';
import type { NameWords } from '../parts/names.js';

export const names = {
  leads: phrases(`je m'appelle, je me nomme, mon nom est, mon nom c'est, mon prénom est, au nom de,
    sous le nom de, nom:`),
  hints: phrases("c'est, moi c'est, je suis, ici, appelez-moi, appelle-moi, nom"),
  trails: phrases("est mon nom, à l'appareil"),
  links: phrases(`pour, à, en, avec, et, mais, aujourd'hui, demain, ce soir, lundi, mardi, mercredi, jeudi,
    vendredi, samedi, dimanche`),
  titles: phrases('mme, mlle, dr'),
  others: phrases(`aide, prix, tarifs, menu, horaires, réservation, réserver, table, conseiller, personne, rien,
    anonyme, privé, secret, préfère, parler, retour, quitter, au revoir, bonsoir, salut, désolé, désolée, pardon`),
} satisfies NameWords;
