/** A list written with spaces or line breaks between its words. */
export const words = (list: string): string[] => list.split(/\s+/);

/** A list written with commas, since its entries may hold spaces. */
export const phrases = (list: string): string[] => list.split(/,\s*/);
