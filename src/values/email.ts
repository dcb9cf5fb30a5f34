import type { EntityFinder, EntityMatch } from './entity.js';
import { LETTER } from './plain-text.js';

const ALPHANUMERIC = `(?:${LETTER}|[\\d])`;
const LOCAL = new RegExp(`^${ALPHANUMERIC}(?:${LETTER}|[\\d.%+'\\-])*$`, 'u');
const CANDIDATE = new RegExp(`(?:${LETTER}|[\\d.%+'@\\-])+`, 'gu');
const LABEL = /^[\p{L}\p{M}\d](?:[\p{L}\p{M}\d-]{0,61}[\p{L}\p{M}\d])?$/u;

export function isDomain(name: string): boolean {
  const labels = name.split('.');
  if (name.length > 253 || labels.length < 2 || !labels.every((label) => LABEL.test(label))) return false;
  return /^(?:[\p{L}\p{M}]{2,}|xn--.+)$/u.test(labels.at(-1) ?? '');
}

export function emails(text: string): EntityMatch[] {
  if (!text.includes('@')) return [];
  return [...text.matchAll(CANDIDATE)].flatMap(({ 0: run, index }) => {
    if (run.length > 260 || !run.includes('@')) return [];
    const value = run.replace(/^[.'-]+|[.'-]+$/g, '');
    const [local = '', domain = '', extra] = value.split('@');
    const valid = extra === undefined && local.length <= 64 && LOCAL.test(local) && !/\.(?:\.|$)/.test(local);
    const start = index + run.indexOf(value);
    return valid && isDomain(domain) ? { start, end: start + value.length, value } : [];
  });
}

export const find: EntityFinder = ({ raw }) => emails(raw);
