import { phrases } from '../lists.js';
import type { NameWords } from '../parts/names.js';

export const names = {
  leads: phrases('me llamo, mi nombre es, mi apellido es, el nombre es, a nombre de, nombre:'),
  hints: phrases('soy, yo soy, es, llámame, habla, nombre'),
  trails: phrases('es mi nombre'),
  links: phrases(`para, a las, en, con, y, pero, hoy, mañana, lunes, martes, miércoles, jueves, viernes,
    sábado`),
  titles: phrases('sr, sra, srta, dr, dra'),
  others: phrases(`ayuda, precio, precios, menú, horario, reserva, reservar, mesa, agente, persona, nadie, nada,
    ninguno, anónimo, privado, secreto, prefiero, quiero, necesito, hablar, dime, dame, volver, atrás, salir,
    adiós, buenos, buenas, vegano, vegana`),
} satisfies NameWords;
