import { phrases } from '../lists.js';
import type { NameWords } from '../parts/names.js';

export const names = {
  leads: phrases('mi chiamo, il mio nome è, a nome di, a nome, nome:'),
  hints: phrases('sono, io sono, è, chiamami'),
  links: phrases('per, alle, con, e, ma, oggi, domani, stasera'),
  titles: phrases('sig, dott, prof'),
  others: phrases(`aiuto, prezzo, prezzi, menu, orari, prenotazione, tavolo, operatore, nessuno, niente,
    anonimo, preferisco, voglio, indietro, buongiorno, buonasera`),
} satisfies NameWords;
