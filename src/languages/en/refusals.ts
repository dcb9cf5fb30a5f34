import type { RefusalWords } from '../language.js';
import { words } from '../lists.js';

const DONT = "(?:don'?t|do not)";
const TRULY = '(?:(?:really|actually|even|ever|currently) )?';
/** "if I don't want it" only wonders, and "why don't I need one" asks. */
const MEANT = '(?<!(?:if|unless|when|why) (?:i |we |you )?)';
const WANT = `${MEANT}(?:${DONT}|no longer|won'?t) ${TRULY}(?:want|need|wish|require|be needing)`;
const OPENING =
  '(?<=(?:^|[,.;:!?(\\n-]|\\b(?:please|pls|plz|but|just|so|and|no|wait|actually|ok|hi|hey|said|you do|sure (?:that )?(?:you|u|they))) {0,3})';
/** After "don't", these tell how things are ("don't know how"), or urge ("don't forget"). */
const STATES = `(?:${words(`know understand see have get think remember recall recogni[sz]e like love believe feel seem
  work fit match care mind agree find receive own forget worry hesitate want need wish require you u i we they
  let.me.forget (?:make|keep).me.wait(?:ing)? tell.me`).join('|')})\\b`;
/** Who does not want to wait for a refund does want the refund. */
const BOTHERS = '(?:wait|miss|bother|have to|keep waiting|be (?:an?|rude|charged|late))\\b';
/** Some wordings are refusals only with a verb like these: "never cancel it", but "never got it". */
const UNDO = '(?:cancel|delete|close|remove|refund|return|unsubscribe|block|call|email|send)';
const UNDOING = '(?:cancell?|delet|clos|remov|refund|return|unsubscrib|block)ing';

export const refusals: RefusalWords = {
  hint: /\b(?:(?:do|did|wo|is|need|must|should)n['’ʼ]?t|not?|never|instead|rather|without|against)\b/i,
  acts: [
    `${OPENING}${DONT} ${TRULY}(?!${TRULY}${STATES})(?=\\w)`,
    `${WANT} (?:(?:you|u) )?to(?! ${BOTHERS})`,
    `${MEANT}${DONT} ${TRULY}wanna(?! ${BOTHERS})`,
    `no (?:need|reason|wish|intention|plans?) (?:for you to|to|for|of)(?! ${BOTHERS})`,
    `(?:you|u) (?:${DONT} have to|needn'?t|need not|must not|mustn'?t)`,
    `${MEANT}(?:not|no longer) ${TRULY}(?:after(?= an? )|(?:asking|looking|here|calling) (?:for|about|(?:you )?to))`,
    `${MEANT}(?:not|no longer) ${TRULY}(?:interested in|(?:trying|wanting|planning|ready) to)`,
    `(?:i'?m|i am|we'?re|we are) not (?:going to(?! be able)|gonna(?! be able)|(?=${UNDOING}))`,
    `${OPENING}(?:(?:i|we) (?:won'?t|will not)|never)(?= ${UNDO}\\b)`,
    "(?:never|didn'?t|did not) (?:said|say)(?: to)?",
    `(?:try|(?:asked|asking|told|ask|tell|like|want) (?:you|u|them)|sure|careful) not to(?! ${STATES})`,
    `${OPENING}((?:\\w+ ){1,3})(?:should not|shouldn'?t|must not|mustn'?t|is not to) be(?= \\w+ed\\b)`,
    "(?:didn'?t|did not|never) (?:ask(?:ed)?|want(?:ed)?) (?:(?:you )?to|(?:for )?(?=an? ))",
    `(?:rather|prefer) (?:not(?: to)?|you (?:didn'?t|did not|${DONT}))(?! ${BOTHERS})`,
    "(?:(?:can|could|would|will) (?:you|u) (?:please )?not|let'?s not|please (?:never|not)|decided (?:not to|against))",
    `${OPENING}no (?!need)(\\w+(?: \\w+)?) (?:needed|necessary|required|please|thanks)`,
    `${OPENING}((?:\\w+ ){1,3})(?:is not|isn'?t|won'?t be) (?:needed|necessary|what i(?:'m)? (?:want|need|after))`,
  ],
  things: [`${WANT}(?! (?:to|you|u|someone|anyone|anybody|others|people)\\b)`],
  alternatives: [
    'instead of',
    'rather than',
    `without(?= ${UNDOING})`,
    `${OPENING}not(?= (?:an?|to) (?!clue|chance|problem|worry))`,
    // "I want to track it, not cancel it"; but not "I need help, not sure how".
    `not(?<=\\b(?:want|need|like|please|can i)\\b[^.?!]{1,60}(?:,| and) not)(?! (?:\\w+(?:ing|ed|en|ly)|sure|able|yet|happy|good|here|there|my|mine|the (?:right|same)|sent|paid)\\b)`,
  ],
  breaks:
    words(`but just only so(?=.\\w+.\\b\\w) because cos since though however instead please pls i i'm i'd i've im we it's
    (?:can|could|would|will).(?:you|u|i|we) where what how when why`),
  stops: words('stop quit no'),
  ends: words(`cancel unsubscribe remove delete end close terminate disable deactivate drop scrap bin ditch kill void
    disconnect skip block freeze off rid opt`),
  light: words(`send sending receive receiving keep give hear see more anymore longer again now yet all really
    actually thanks thank pls ever right today`),
  indefinite: words('a an another'),
  prepositions: words('for at on from in with about'),
};
