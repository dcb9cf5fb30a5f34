import { phrases } from '../lists.js';
import type { NameWords } from '../parts/names.js';

export const names = {
  leads: phrases(`me chamo, chamo-me, meu nome é, o nome é, meu sobrenome é, em nome de, no nome de, nome:`),
  hints: phrases(`sou, eu sou, sou o, sou a, eu sou o, eu sou a, é, é o, é a, aqui é, aqui é o, aqui é a,
    me chame de, nome`),
  trails: phrases('é o meu nome, é meu nome, aqui'),
  links: phrases(`para, às, em, com, e, mas, hoje, amanhã, segunda, terça, quarta, quinta, sexta, sábado`),
  particles: phrases('do'),
  titles: phrases('sr, sra, dr, dra'),
  others: phrases(`ajuda, preço, preços, menu, cardápio, horário, reserva, reservar, mesa, atendente, ninguém,
    nada, anônimo, privado, segredo, prefiro, quero, preciso, falar, voltar, sair, tchau, bom dia, boa tarde,
    boa noite`),
} satisfies NameWords;
