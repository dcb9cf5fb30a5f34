import type { Language } from './language.js';
import { phrases } from './lists.js';
import { snowball } from './snowball.js';

/** Turkish. */
export const language: Language = {
  stemmer: snowball('turkish'),
  sentences: { dottedOrdinals: true },
  yesNo: {
    yes: phrases('onaylıyorum'),
    no: phrases('hayır, hayir, istemiyorum'),
    okay: phrases('evet, tamam, olur, tabii, elbette, doğru'),
    fillers: phrases('lütfen, teşekkürler, teşekkür ederim, ki'),
    sequels: phrases('istiyorum'),
    negations: phrases('değil'),
    holds: phrases('iptal, dur, bekle, vazgeçtim, sonra, belki'),
    conditions: phrases('eğer'),
    contrasts: phrases('ama, fakat'),
  },
};
