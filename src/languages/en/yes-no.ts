import { phrases } from '../lists.js';
import type { YesNoWords } from '../parts/yes-no.js';

export const yesNo = {
  yes: phrases(`yes, yeah, yea, yep, yup, aye, sure, ok, okay, alright, all right, of course, absolutely,
      definitely, certainly, affirmative, no problem, not a problem, no worries, no doubt, ^why not, go ahead,
      please do, sounds good, that's right, that's correct, that's fine, ^correct, ^right, ^fine, ^true, ^y,
      ^please, ^i do, ^confirm, 👍, 👌, ✅, ✔`),
  no: phrases(`no, nope, nah, no thanks, no thank you, no way, not really, not now, not at all, not ok, not okay,
      not right, not correct, not fine, of course not, absolutely not, definitely not, certainly not, rather not,
      please don't, please do not, ^i don't, ^i do not, ^never, ^negative, ^wrong, ^incorrect, ^false, ^n, 👎, ❌`),
  neither: phrases(`not sure, not so sure, not too sure, not really sure, not quite sure, not at all sure,
      make sure, no idea, no clue, no one, yes and no, yes or no`),
  withholds: /(?:n't|\bdont|\bnot|\bnever)\b[^,.;!?]*$|(?:^|[,.;!?]) *(?:is|are|was|would that|will that)\b[^,.;!?]*$/,
  newClause: /\b(?:but|so)\b/,
  pauses: /(?<!(?:can'?t|cannot|will|'ll|can|to) )\b(?:wait|hold on|hang on)\b/,
} satisfies YesNoWords;
