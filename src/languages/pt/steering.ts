import { phrases } from '../lists.js';
import type { SteeringWords } from '../parts/steering.js';

export const steering: SteeringWords = {
  back: phrases(`voltar, volta, volte, voltar atrás, retroceder, pergunta anterior`),
  backAlone: phrases(`atrás, anterior`),
  skip: phrases(`pular, pula, pule, saltar, ignorar, próxima pergunta, prefiro não dizer`),
  none: phrases(`não, nenhum, nenhuma, nada, passo, próxima, não tenho, não precisa`),
  change: phrases(`mudar, muda, mude, alterar, altera, altere, trocar, troca, corrigir, editar`),
  wrong: phrases(`errado, errada, outro, outra`),
  to: phrases(`para, pra, por`),
  padding: phrases(`eu, quero, queria, gostaria, posso, pode, podemos, preciso, o, a, os, as, meu, minha, isso,
    esta, essa, está, é, por favor, obrigado, obrigada, desculpe, espera, não, sim, ok, mas, e,
    de, para, número de, pergunta`),
  types: {
    date: phrases(`data, dia`),
    time: phrases(`hora, horário`),
    name: phrases(`nome`),
    phone: phrases(`telefone, número`),
    email: phrases(`e-mail, email`),
  },
  adds: phrases(`também, adicione, adiciona, acrescente, mais`),
  removes: phrases(`sem, não, tira, tire, remova, em vez de`),
  replaces: phrases(`só, apenas, somente, não, na verdade`),
  declined: 'Tudo bem, cancelado.',
  nobodyAnswered: 'Desculpe, ninguém pode responder agora. O bot volta a atender.',
};
