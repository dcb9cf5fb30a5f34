import { phrases } from '../lists.js';
import type { YesNoWords } from '../parts/yes-no.js';

export const yesNo = {
  yes: phrases(`sì, ^si, si grazie, si certo, si va bene, certo, certo che sì, certamente, volentieri,
    nessun problema, perché no, procedi`),
  no: phrases(`no, certo che no, assolutamente no, meglio di no, non ora, non ancora, non voglio,
    per niente, sbagliato`),
  okay: phrases('va bene, bene, ottimo'),
  approvals: phrases("d'accordo, perfetto, esatto, giusto, corretto, vero, confermo, accetto"),
  fillers: phrases('per favore, per piacere, grazie, mille, allora, e, beh, ciao, per me'),
  frames: phrases('è, tutto, molto, sono, mi, sembra, così, questo'),
  sequels: phrases('per, alle, il, con, prenota, invia'),
  negations: phrases('non, mai, né'),
  holds: phrases(`annulla, annullare, annullalo, cancella, ferma, fermati, lascia, aspetta, aspetti, un attimo,
    un momento, più tardi, forse, dipende, pensarci, invece, cambia, cambiato, non so, non lo so, non sono certo, si,
    o`),
  conditions: phrases('se, purché, a patto, a meno che, quando, appena, solo, prima, dopo'),
  contrasts: phrases('ma, però, tranne'),
  questions: phrases('chi, cosa, quanto, quale, dove, come, perché'),
} satisfies YesNoWords;
