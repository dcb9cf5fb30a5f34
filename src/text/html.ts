/** Safe between tags and in a quoted attribute, of HTML or SVG. */
export const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
