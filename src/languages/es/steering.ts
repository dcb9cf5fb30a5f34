import { phrases } from '../lists.js';
import type { SteeringWords } from '../parts/steering.js';

export const steering: SteeringWords = {
  back: phrases(`volver, vuelve, volvamos, volver atrás, vuelve atrás, ir atrás, retroceder, retrocede,
    regresar, pregunta anterior`),
  backAlone: phrases(`atrás, atras, anterior`),
  skip: phrases(`saltar, salta, sáltalo, saltarlo, omitir, omite, siguiente pregunta, prefiero no decirlo`),
  none: phrases(`no, ninguno, ninguna, nada, paso, siguiente, no tengo, no hace falta`),
  change: phrases(`cambiar, cambia, cambie, cambiemos, modificar, modifica, corregir, corrige, editar`),
  wrong: phrases(`mal, incorrecto, incorrecta, otro, otra`),
  to: phrases(`a, al, por, para`),
  padding: phrases(`quiero, quisiera, queremos, puedo, puedes, podemos, me gustaría, necesito, el, la, los, las,
    mi, esto, eso, esta, este, está, es, por favor, gracias, perdón, espera, no, sí, vale, pero,
    y, a, de, número de, pregunta, mejor`),
  types: {
    date: phrases(`fecha, día`),
    time: phrases(`hora`),
    name: phrases(`nombre`),
    phone: phrases(`teléfono, número`),
    email: phrases(`correo, email`),
  },
  adds: phrases(`también, además, añade, añadir, agrega`),
  removes: phrases(`sin, no, quita, quitar, en vez de, en lugar de`),
  replaces: phrases(`solo, sólo, mejor, no, cambia, perdón`),
  declined: 'De acuerdo, cancelado.',
  nobodyAnswered: 'Lo siento, ahora no hay nadie disponible. Vuelve a atender el bot.',
};
