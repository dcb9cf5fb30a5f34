import type { Language } from './language.js';
import { phrases } from './lists.js';

/** Korean. */
export const language: Language = {
  yesNo: {
    yes: phrases('^응'),
    no: phrases('아니요, 아니오, 아뇨, ^아니'),
    okay: phrases('네, 예, 좋아요, 맞아요, 맞습니다'),
    fillers: phrases('감사합니다, 고마워요, 부탁합니다, 부탁해요'),
    holds: phrases('취소, 잠깐만요, 잠시만요, 나중에'),
  },
};
