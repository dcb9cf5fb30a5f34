/** What Python writes differently. Escapes and classes come first, so that nothing inside them is touched. */
const TOKEN = /\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|\(\?P<(\w+)>|\(\?P=(\w+)\)|\(\?#[^)]*\)|\(\?[aiLmsu]+[):]|\{,\d+\}/g;
const ANCHORS = new Map([
  ['\\A', '^'],
  ['\\Z', '$'],
]);

/** A Python regex as a command. */
export function fromPython(source: string): string {
  return source.replace(TOKEN, (token, name?: string, reference?: string) => {
    // A group named `value` would take the place of the whole hit.
    if (name) return source.includes(`(?P=${name})`) ? `(?<_${name}>` : '(';
    if (reference) return `\\k<_${reference}>`;
    if (token.startsWith('(?')) return token.endsWith(':') ? '(?:' : '';
    if (token.startsWith('{')) return `{0${token.slice(1)}`;
    if (token.startsWith('[')) return token.replace(/^(\[\^?)\]/, '$1\\]').replace(/(\\[wds])-(?!\])/gi, '$1\\-');
    return ANCHORS.get(token) ?? token;
  });
}

export const escapeRegex = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
