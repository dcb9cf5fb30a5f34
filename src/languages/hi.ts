import type { Language } from './language.js';
import { phrases } from './lists.js';

/** Hindi. */
export const language: Language = {
  yesNo: {
    yes: phrases('हाँ, हां, ज़रूर, जरूर'),
    no: phrases('नहीं'),
    okay: phrases('ठीक है'),
    fillers: phrases('जी, धन्यवाद, शुक्रिया, कृपया'),
    negations: phrases('मत, न'),
    holds: phrases('पता नहीं, रद्द, कैंसल, रुको, रुकिए, रहने दो, छोड़ो, बाद में, शायद, या'),
    conditions: phrases('अगर, यदि, जब, पहले'),
    contrasts: phrases('लेकिन, मगर'),
  },
};
