import type { Patterns, Words } from './lists.js';
import type { ClockWords } from './parts/clock.js';
import type { CountWords } from './parts/counts.js';
import type { ChronoWords, DateWords } from './parts/dates.js';
import type { NameWords } from './parts/names.js';
import type { NumberWords } from './parts/numbers.js';
import type { NumeralWords } from './parts/numerals.js';
import type { PageWords } from './parts/page.js';
import type { SteeringWords } from './parts/steering.js';
import type { YesNoWords } from './parts/yes-no.js';
export type { Patterns, Words };

export type Stemmer = (word: string) => string;

/**
 * All that Repartee knows of one language. Every part may be left out.
 *
 * A list marked "pooled" is understood whatever the bot's language is, so it must hold no word that is an everyday
 * one with another meaning elsewhere.
 */
export interface Language {
  /** Loads the stemmer. Without one, words stay as they are. */
  readonly stemmer?: () => Stemmer;
  /**
   * Words that turn up in messages on any subject. A few examples cannot show that they are common, so without them
   * "i want a pizza" looks much like "i want a refund". Words for yes and no are left out on purpose.
   */
  readonly functionWords?: ReadonlySet<string>;
  /** Pooled. A word after one of these may well be a name, as in "to oslo". */
  readonly beforeName?: Words;
  /** Loads the table of word meanings, which takes megabytes. */
  readonly meanings?: () => MeaningWords;
  /** Short messages on unrelated subjects. They show how alike an encoder finds texts that have nothing in common. */
  readonly unrelated?: readonly string[];
  readonly sentences?: SentenceWords;
  /** Without these, the English ones are read. */
  readonly yesNo?: YesNoWords;
  /** Without these, the English ones are read. */
  readonly names?: NameWords;
  /** Without these, the English ones are read. */
  readonly steering?: SteeringWords;
  /** Without these, the chat page and the widget use the English ones. */
  readonly page?: PageWords;
  readonly numerals?: NumeralWords;
  readonly numbers?: NumberWords;
  readonly clock?: ClockWords;
  /** Without these or `chrono`, dates are read as English. */
  readonly dates?: DateWords;
  readonly chrono?: ChronoWords;
  readonly counts?: CountWords;
  readonly cues?: CueWords;
  readonly clarify?: ClarifyWords;
  /** Without these, a negated request is read like any other message. */
  readonly refusals?: RefusalWords;
}

/**
 * What tells a refused request ("don't cancel it") from a complaint ("it doesn't work"). What is refused runs from the
 * cue to the end of its clause, and includes what the cue's groups capture.
 */
export interface RefusalWords {
  /** A quick test that every refusal passes. */
  readonly hint: RegExp;
  /** Before something that is not to be done: "no need to". */
  readonly acts: Patterns;
  /** Before something that is not wanted: "don't want". */
  readonly things: Patterns;
  /** Before the worse of two: "rather than". */
  readonly alternatives: Patterns;
  /** These open a new clause. */
  readonly breaks: Patterns;
  /** An example with one of these refuses what follows: "stop emailing me". */
  readonly stops: Words;
  /** An example with one of these gives a thing up: "cancel my order". */
  readonly ends: Words;
  /** Like function words, these do not say what is refused: "don't send me any more". */
  readonly light?: Words;
  /** These show that the user does not have the thing yet. */
  readonly indefinite?: Words;
  /** These end the name of a thing: "my table for two". */
  readonly prepositions?: Words;
}

/** A file of `tables/`, as `scripts/meanings/build.py` writes it. */
export interface PackedMeanings {
  readonly version: number;
  readonly dimensions: number;
  /** Between spaces: the words, commonest first, and then pairs of them joined by `_`. */
  readonly entries: string;
  /** A row for each entry, in base64. */
  readonly rows: string;
}

export interface MeaningWords {
  readonly table: PackedMeanings;
  /** The words that each chat spelling stands for: "you" for "u". */
  readonly chatSpelling: ReadonlyMap<string, Words>;
  /** A word that the table lacks is looked up again with one of these endings swapped. */
  readonly endings: readonly (readonly [ending: string, restored: string])[];
  /** Beside the function words, these frame a request and are not its subject: "how much", "what time". */
  readonly frameWords: ReadonlySet<string>;
  /** Matches a word whose stem would mislead: "helpful" is not "help". */
  readonly changesMeaning: RegExp;
}

/** What tells whether a full stop ends a sentence. */
export interface SentenceWords {
  /** These never end one. The English ones hold in every language. */
  readonly abbreviations?: Words;
  /** Pooled. Abbreviations only where a number follows: "No. 5", but "No. Thanks." */
  readonly beforeNumber?: Words;
  /** Pooled. Abbreviations that may end a sentence, as "etc." does. */
  readonly mayEnd?: Words;
  /** Pooled. Words that show that a new sentence has begun, with their capital. */
  readonly openers?: Words;
  /** After a space, these part the clauses of a long message that has no commas. */
  readonly clauseBreaks?: Patterns;
  /** Whether "3." is written for "3rd". */
  readonly dottedOrdinals?: boolean;
  /** These may join two requests in one sentence. Longer ones come first. */
  readonly joiners?: Patterns;
}

/** The words around a value that tell a form what to do with it. Every list here is pooled. */
export interface CueWords {
  /** These say that an earlier answer was wrong. The plain word for no comes first. */
  readonly denials?: Words;
  /** These may say so, but may as well open the answer to the question at hand. */
  readonly revisions?: Words;
  readonly negations?: Words;
  /** These turn down the value after them: "without onion". */
  readonly without?: Words;
  /** These leave it open which of two values is meant: "Monday or Tuesday". */
  readonly alternatives?: Words;
  /** These make a range of two values: "4 to 6". */
  readonly ranges?: Words;
  /** These turn a negation after them into a proposal: "why not Monday". */
  readonly proposals?: Words;
  /** These may stand between a negation and its value: "can't do Monday", "not in the morning". */
  readonly links?: Words;
  /** These rule out the value after them: "instead of Oslo". */
  readonly exclusions?: Patterns;
  /** These rule out the value before them: "Monday doesn't work". */
  readonly unsuitable?: Patterns;
  /** These join two values. */
  readonly conjunctions?: Words;
  readonly articles?: Words;
  /** These add nothing to a correction: "I said Oslo, please". */
  readonly fillers?: Words;
  /** A message that opens with one of these is a question, even with no question mark. */
  readonly questions?: Patterns;
}

/** For asking which response was meant. Every list here is pooled. */
export interface ClarifyWords {
  /** What is asked unless the bot has a question of its own. Without it, the English one is. */
  readonly question?: string;
  /** The same, when there is one option. */
  readonly questionForOne?: string;
  /** These choose the first option. */
  readonly first?: Words;
  /** These choose the second. */
  readonly second?: Words;
  readonly third?: Words;
  readonly last?: Words;
  /** At the end of an answer these stand for the option, and are no number: "the second one". */
  readonly pronouns?: Words;
  /** These add nothing to an answer. */
  readonly fillers?: Words;
  /** These turn down every option. */
  readonly refusals?: Words;
}
