import { phrases } from '../lists.js';
import type { YesNoWords } from '../parts/yes-no.js';

export const yesNo = {
  yes: phrases(`sim, claro, claro que sim, acho que sim, com certeza, sem problema, sem problemas,
    não tem problema, não há problema, por que não, pode ser, vá em frente, ^pode, ^quero`),
  no: phrases(`não, ^no, claro que não, acho que não, agora não, ainda não, melhor não, de jeito nenhum,
    nem pensar, não quero, não preciso, errado, incorreto, ^nunca`),
  okay: phrases('certo, bom, bem, beleza, ótimo, legal, tá'),
  approvals: phrases(`correto, perfeito, exato, exatamente, verdade, isso mesmo, é isso, ^isso, de acordo,
    concordo, confirmo, confirmado, combinado, aceito`),
  closings: phrases('é tudo, só isso, mais nada'),
  fillers: phrases(`por favor, obrigado, obrigada, muito obrigado, muito obrigada, então, e, ah, olá, oi,
    para mim`),
  frames: phrases('isso, é, está, estou, tudo, muito, parece, eu, me'),
  sequels: phrases('para, às, em, com, na, reserve, reserva, envie'),
  negations: phrases('não, nunca, nem, jamais'),
  holds: phrases(`cancela, cancelar, cancele, anula, anular, pare, parar, esquece, esqueça, deixa, deixe,
    espera, espere, peraí, um momento, mais tarde, talvez, depende, pensar, melhor, muda, mudar, mude, mudei,
    brincadeira, não sei, não tenho certeza, não entendi, ou`),
  conditions: phrases(`se, caso, desde que, contanto, a menos que, quando, assim que, só, somente, apenas, antes,
    depois, primeiro`),
  contrasts: phrases('mas, porém, exceto, embora'),
  questions: phrases('o que, quem, qual, quanto, onde, como, por que'),
} satisfies YesNoWords;
