import { phrases } from '../lists.js';
import type { YesNoWords } from '../parts/yes-no.js';

export const yesNo = {
  yes: phrases(`sí, sip, ^si, si por favor, si claro, si quiero, si gracias, si es correcto, si está bien,
    claro, claro que sí, creo que sí, por supuesto, desde luego, cómo no, por qué no, no hay problema,
    sin problema, adelante, dale, hazlo`),
  no: phrases(`no, nop, claro que no, por supuesto que no, creo que no, para nada, mejor no, ahora no,
    todavía no, aún no, de ninguna manera, ni hablar, no quiero, no puedo, no necesito, no hace falta, no me interesa,
    incorrecto, ^nunca`),
  okay: phrases('vale, bueno, bien, venga, listo, genial, estupendo, excelente'),
  approvals: phrases(`de acuerdo, correcto, perfecto, exacto, exactamente, cierto, verdad, así es, eso es,
    confirmo, confirmado, acepto, sirve`),
  closings: phrases('eso es todo, nada más'),
  fillers: phrases(`por favor, porfa, gracias, muchas gracias, pues, hola, entonces, y, ya, señor, por ahora`),
  frames: phrases('eso, esto, todo, es, está, estoy, yo, me, parece, suena, muy, totalmente, lo, que'),
  sequels: phrases('para, a las, el, en, con, reserva, resérvalo, envíalo, quiero'),
  negations: phrases('no, nunca, jamás, ni, tampoco'),
  holds: phrases(`cancela, cancelar, cancélalo, cancélala, cancele, anula, anular, anúlalo, detén, detente,
    páralo, olvídalo, olvida, déjalo, espera, espere, un momento, luego, más tarde, quizá, quizás, tal vez,
    a lo mejor, depende, pensarlo, pensar, mejor, cambia, cambiar, broma, no sé, no lo sé, no estoy seguro,
    no estoy segura, no entiendo, no lo entiendo, no importa, o`),
  conditions: phrases(`si, siempre que, siempre y cuando, cuando, a menos que, salvo, con tal, solo, antes, después,
    hasta que, primero`),
  contrasts: phrases('pero, aunque, sin embargo, excepto'),
  questions: phrases('qué, quién, cuánto, cuánta, cuál, dónde, cómo, cuándo, por qué'),
} satisfies YesNoWords;
