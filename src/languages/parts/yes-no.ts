import type { Words } from '../lists.js';

/** A phrase marked with `^` counts only as a whole clause. */
export interface YesNoWords {
  readonly yes: Words;
  readonly no: Words;
  /** Phrases that hold such a word but are neither, as "not sure" is. */
  readonly neither?: Words;
  /** Matches the text before a yes that gives no consent: "I don't think that's right", "is that ok?" */
  readonly withholds?: RegExp;
  /** `withholds` sees nothing before the last of these. */
  readonly newClause?: RegExp;
  /** Matches a message in which no yes counts: "ok, wait". */
  readonly pauses?: RegExp;
}
