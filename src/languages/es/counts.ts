import { words } from '../lists.js';
import type { CountWords } from '../parts/counts.js';

export const counts: CountWords = {
  people: words('persona personas comensales invitados plazas billetes entradas pasajeros'),
  self: words('yo mí'),
  one: words('mujer esposa esposo marido pareja novia novio amigo amiga hijo hija niño niña bebé adulto'),
  several: words('adultos niños niñas bebés amigos amigas hijos más'),
  determiners: words('mi mis un una otros otras'),
  joints: words('y e con más'),
};
