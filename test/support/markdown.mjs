const FENCE = /^( *)(`{3,})([^`\n]*)\n([\s\S]*?)^\1\2 *$/gm;

/** A page's fenced blocks, as `{ language, marks, text, line }`; `marks` are the other words of the info string. */
export function fencedBlocks(page) {
  return [...page.matchAll(FENCE)].map(({ 1: indent, 3: info, 4: body, index }) => {
    const [language, ...marks] = info.trim().split(/\s+/);
    const text = body.replace(new RegExp(`^${indent}`, 'gm'), '');
    return { language, marks, text, line: page.slice(0, index).split('\n').length };
  });
}

/** The targets of a page's links, other than those with a scheme. */
export function relativeLinks(page) {
  const prose = page.replace(FENCE, '').replace(/(`+)[^\n]*?\1/g, 'code');
  return [...prose.matchAll(/\]\(([^)\s]+)\)/g)].map((match) => match[1]).filter((link) => !/^[a-z]+:/.test(link));
}

/** The anchors that GitHub gives a page's headings. */
export function anchors(page) {
  return [...page.replace(FENCE, '').matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
}

/** Splits a transcript at the lines that start with `prompt` into `{ typed, printed }`. */
export function exchanges(text, prompt) {
  const found = [];
  for (const line of text.trimEnd().split('\n')) {
    if (line === prompt || line.startsWith(`${prompt} `)) found.push({ typed: line.slice(2), printed: '' });
    else if (found.length > 0) found.at(-1).printed += `${line}\n`;
    else throw new Error(`The block must start with "${prompt} ".`);
  }
  return found;
}

/** A chat's exchanges. What the bot says before the first `> message` is one with nothing typed. */
export function transcript(text) {
  const start = text.search(/^>/m);
  return [...(start > 0 ? [{ printed: text.slice(0, start) }] : []), ...exchanges(text.slice(start), '>')];
}

/** The value of a block's mark `name=value`. */
export const markOf = (block, name) => block.marks.find((mark) => mark.startsWith(`${name}=`))?.slice(name.length + 1);
