const ENCODINGS: readonly (readonly [escape: RegExp, decode: (found: string) => string])[] = [
  [
    /(\\[!-/:-@[-`{-~]|&#\d{1,5};)/,
    (found) => (found[0] === '&' ? String.fromCharCode(Number(found.slice(2, -1))) : found.slice(1)),
  ],
  [
    /(%[0-7][\da-f]|%[c-f][\da-f](?:%[89ab][\da-f])+)/i,
    (found) => Buffer.from(found.replaceAll('%', ''), 'hex').toString(),
  ],
];

/** How a secret is spelt in a text: as it is, and wherever it stands escaped in Markdown or encoded in an address. */
export function spellingsIn(text: string, secret: string): string[] {
  const spellings = new Set([secret]);
  for (const [escape, decode] of ENCODINGS) {
    if (!escape.test(text)) continue;
    // One entry for each UTF-16 unit of the decoded text.
    const units = text.split(escape).flatMap((piece, index) => {
      const plain = (index % 2 === 0 ? piece : decode(piece)).split('');
      return plain.map((unit, nth) => ({ unit, spelt: index % 2 === 0 ? unit : nth === 0 ? piece : '' }));
    });
    const plain = units.map(({ unit }) => unit).join('');
    for (let at = plain.indexOf(secret); at >= 0; at = plain.indexOf(secret, at + secret.length)) {
      spellings.add(units.slice(at, at + secret.length).reduce((all, { spelt }) => all + spelt, '') || secret);
    }
  }
  // Markdown changes white space: a code span has no line breaks, and a list or a quote indents its lines.
  if (/`|\n[ >]/.test(text)) for (const line of secret.split(/[^\S ]+/)) spellings.add(line.trim() || secret);
  return [...spellings].sort((a, b) => b.length - a.length);
}
