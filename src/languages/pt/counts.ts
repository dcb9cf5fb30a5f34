import { words } from '../lists.js';
import type { CountWords } from '../parts/counts.js';

export const counts: CountWords = {
  people: words('pessoa pessoas convidados lugares bilhetes ingressos passageiros'),
  self: words('eu mim'),
  one: words('mulher esposa marido namorada namorado amigo amiga filho filha criança bebê adulto'),
  several: words('adultos crianças bebês amigos amigas filhos outros'),
  determiners: words('meu minha meus minhas um uma o a mais'),
  joints: words('e com'),
};
