import { phrases } from '../lists.js';
import type { SteeringWords } from '../parts/steering.js';

export const steering: SteeringWords = {
  back: phrases(`torna indietro, tornare indietro, torniamo indietro, vai indietro, torna, tornare,
    domanda precedente`),
  backAlone: phrases(`indietro, precedente`),
  skip: phrases(`salta, saltare, saltiamo, ometti, prossima domanda, preferisco non dirlo`),
  none: phrases(`no, nessuno, nessuna, niente, nulla, passo, avanti, non serve, non ce l'ho`),
  change: phrases(`cambia, cambiare, cambiamo, modifica, modificare, correggi, correggere`),
  wrong: phrases(`sbagliato, sbagliata, altro, altra`),
  to: phrases(`in, a, con, alle, al`),
  padding: phrases(`voglio, vorrei, posso, puoi, possiamo, devo, il, lo, la, l, i, le, un, mio, mia, questo,
    questa, è, per favore, grazie, scusa, aspetta, no, sì, ok, ma, e, al, alla, di, numero di,
    domanda`),
  types: {
    date: phrases(`data, giorno`),
    time: phrases(`ora, orario`),
    name: phrases(`nome`),
    phone: phrases(`telefono, numero`),
    email: phrases(`e-mail, email`),
  },
  adds: phrases(`anche, aggiungi, pure, inoltre`),
  removes: phrases(`senza, non, niente, togli, rimuovi, invece di`),
  replaces: phrases(`solo, soltanto, anzi, invece, no`),
  declined: 'Va bene, annullato.',
  nobodyAnswered: 'Al momento nessuno può rispondere. Ora risponde di nuovo il bot.',
};
