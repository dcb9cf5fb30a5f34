import type { Words } from '../lists.js';

/** The words around a person's name. Function words and the words of yes and no are not names either. */
export interface NameWords {
  /** A name follows, asked for or not: "my name is". */
  readonly leads: Words;
  /** A name may follow: "I'm", "under". */
  readonly hints?: Words;
  /** A name comes before: "is my name". */
  readonly trails?: Words;
  /** These end a name and leave it standing: "for", "tomorrow". */
  readonly links?: Words;
  /** Small words inside a name: "de la". Those of `PARTICLES` are known in every language. */
  readonly particles?: Words;
  /** Short forms, whose dot ends no sentence: "Dr." */
  readonly titles?: Words;
  /** Names that another list would rule out: "Will". */
  readonly alsoNames?: Words;
  /** Everyday words that start a name only before another with a capital: "An Nguyen". */
  readonly firstNames?: Words;
  /** What people write instead of a name. One marked with `^` is ruled out only alone and in lower case. */
  readonly others?: Words;
}
