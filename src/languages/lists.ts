/** Words or phrases in lower case, compared as they are. */
export type Words = readonly string[];
/** Words or phrases in lower case, each the source of a regular expression, such as `heures?`. */
export type Patterns = readonly string[];

/** A list written with spaces or line breaks between its words. */
export const words = (list: string): string[] => list.split(/\s+/);

/** A list written with commas, since its entries may hold spaces. */
export const phrases = (list: string): string[] => list.split(/,\s*/);

/** A list written with commas, each entry a phrase and its number: `a couple 2, a dozen 12`. */
export const amounts = (list: string): Record<string, number> =>
  Object.fromEntries(phrases(list).map((entry) => [entry.replace(/ \S+$/, ''), Number(entry.split(' ').at(-1))]));
