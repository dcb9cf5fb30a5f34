/** Any but a plain space, and one that follows many: the parser is slow on a long run. */
export const ODD_SPACE = /[^\S ]| (?<= {16})/g;

/** As a character reference, such as `&#10;`, which gives white space no say in the layout. */
export const spellOut = (space: string): string => `&#${space.charCodeAt(0)};`;

/** Makes a value safe to put among Markdown's text: it shows as it is. Not for an address or a code span. */
export function escapeMarkdown(value: string | number): string {
  return String(value)
    .replace(/[!-/:-@[-`{-~]/g, '\\$&')
    .replace(ODD_SPACE, spellOut)
    .replace(/^ | $/g, spellOut);
}
