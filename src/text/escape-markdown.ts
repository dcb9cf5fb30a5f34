/** As a character reference, such as `&#10;`, which gives white space no say in the layout. */
export const spellOut = (space: string): string => `&#${space.charCodeAt(0)};`;

/** Makes a value safe to put among Markdown's text: it shows as it is. Not for an address or a code span. */
export function escapeMarkdown(value: string | number): string {
  return String(value)
    .replace(/[!-/:-@[-`{-~]/g, '\\$&')
    .replace(/^\s|\s$|[^\S ]/g, spellOut);
}
