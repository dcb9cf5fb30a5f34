import type { Words } from '../lists.js';

/** Where phrases overlap, the longest wins: "no problem" over "no". One marked with `^` counts only as a whole clause. */
export interface YesNoWords {
  /** Each opens a clause, and stands unless other words take it back. */
  readonly yes: Words;
  readonly no: Words;
  /** These may only acknowledge, so they stand only with words that are known: "ok, thanks", but not "ok, who is it?" */
  readonly okay?: Words;
  /** A yes in a clause of known words, "that sounds perfect", and with a negation a no. */
  readonly approvals?: Words;
  /** A no as a whole clause, unless a yes comes with it: "that's all". */
  readonly closings?: Words;
  /** These change nothing: "well", "thanks". */
  readonly fillers?: Words;
  /** These make a sentence of an approval: "that", "is", "very". */
  readonly frames?: Words;
  /** What starts with one of these carries on from a yes: "for four", "book it". */
  readonly sequels?: Words;
  readonly negations?: Words;
  /** No yes stands beside these: refusals, delays and doubts. */
  readonly holds?: Words;
  /** Nor beside these, and no more does a no just before one. */
  readonly conditions?: Words;
  /** These take back a yes before them, and set aside other words before them: "I wasn't going to, but ok". */
  readonly contrasts?: Words;
  /** These start a question. */
  readonly questions?: Words;
}
