import { splitWords } from '../text/tokens.js';

/** What the learners use of an intent. */
export interface Taught {
  readonly label: string;
  readonly title?: string;
  readonly examples: readonly string[];
}

/** What the learners use of a plugin's host. */
export interface Host {
  readonly language: string;
  saved<T>(version: string, train: () => T): T;
  progress(fraction: number): void;
}

/** Raise it with any change to a saved model, or to how texts become features. */
export const FORMAT = 6;

const hasWords = (text: string): boolean => splitWords(text).length > 0;

export const canTeach = ({ examples }: Taught): boolean => examples.some(hasWords);

/** The intents and their examples in an order that does not depend on how they were written. */
export function inOrder(intents: readonly Taught[]): Taught[] {
  return intents
    .filter(canTeach)
    .map((intent) => ({ ...intent, examples: intent.examples.filter(hasWords).sort() }))
    .sort((a, b) => Number(a.label > b.label) - Number(a.label < b.label));
}

/** An intent's name and title as words: "opening hours" for `openingHours`. Names that the bot made up are left out. */
export function namesOf({ label, title }: Taught): string[] {
  const name = /^commandNotFound$|response-\d+$/.test(label) ? '' : label.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  return [...new Set([name, title ?? ''].map((text) => splitWords(text).join(' ')))].filter((text) => text !== '');
}
