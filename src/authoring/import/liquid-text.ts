/** A template that prints `text` letter for letter. Unlike a raw block, this cannot be ended by the text itself. */
export function literal(text: string): string {
  return text.replace(/\{[{%]+/g, (braces) => `{{ "${braces}" }}`);
}

/** A template of `text` in which each match of `pattern`, whose only group is a name, prints that variable. */
export function withVariables(text: string, pattern: RegExp, found: (name: string) => void): string {
  const pieces = text.split(pattern);
  return pieces
    .map((piece, index) => {
      if (index % 2 === 0) return index === pieces.length - 1 ? literal(piece) : beforeTag(piece);
      found(piece);
      return /^[a-z_]\w*$/i.test(piece) ? `{{ vars.${piece} }}` : `{{ vars["${piece}"] }}`;
    })
    .join('');
}

/** A last brace would join those of the tag that follows. */
const beforeTag = (text: string): string => literal(text).replace(/\{$/, '{{ "{" }}');
