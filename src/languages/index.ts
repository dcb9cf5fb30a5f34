import { remember } from '../bounded-map.js';
import type { Language } from './language.js';

interface Module {
  readonly language: Language;
}

/** Each path is written out, so that a bundler can follow it, and loaded only when its language is asked for. */
const MODULES = new Map(
  Object.entries({
    ar: () => require('./ar.js') as Module,
    ca: () => require('./ca.js') as Module,
    cs: () => require('./cs.js') as Module,
    da: () => require('./da.js') as Module,
    de: () => require('./de/words.js') as Module,
    en: () => require('./en/words.js') as Module,
    es: () => require('./es/words.js') as Module,
    et: () => require('./et.js') as Module,
    eu: () => require('./eu.js') as Module,
    fi: () => require('./fi.js') as Module,
    fr: () => require('./fr/words.js') as Module,
    ga: () => require('./ga.js') as Module,
    hi: () => require('./hi.js') as Module,
    hr: () => require('./hr.js') as Module,
    hu: () => require('./hu.js') as Module,
    hy: () => require('./hy.js') as Module,
    id: () => require('./id.js') as Module,
    is: () => require('./is.js') as Module,
    it: () => require('./it/words.js') as Module,
    ja: () => require('./ja.js') as Module,
    ko: () => require('./ko.js') as Module,
    lv: () => require('./lv.js') as Module,
    nb: () => require('./no.js') as Module,
    nl: () => require('./nl/words.js') as Module,
    nn: () => require('./no.js') as Module,
    no: () => require('./no.js') as Module,
    pl: () => require('./pl.js') as Module,
    pt: () => require('./pt/words.js') as Module,
    ro: () => require('./ro.js') as Module,
    ru: () => require('./ru/words.js') as Module,
    sk: () => require('./sk.js') as Module,
    sl: () => require('./sl.js') as Module,
    sr: () => require('./sr.js') as Module,
    sv: () => require('./sv.js') as Module,
    ta: () => require('./ta.js') as Module,
    th: () => require('./th.js') as Module,
    tr: () => require('./tr.js') as Module,
    uk: () => require('./uk.js') as Module,
    vi: () => require('./vi.js') as Module,
    zh: () => require('./zh/words.js') as Module,
  }),
);

const UNKNOWN: Language = {};
const NO_WORDS: ReadonlySet<string> = new Set();
const TAGS_KEPT = 200;

/** The codes of the languages that have a module. */
export const LANGUAGE_CODES: readonly string[] = [...MODULES.keys()];

/** `pt` for `pt-BR`. */
export function languageCode(tag: string): string {
  return tag.toLowerCase().replace(/[-_].*/, '');
}

/** `BR` for `pt-BR`. */
export const regionOf = (tag: string): string | undefined => /-([a-z]{2})(?:-|$)/i.exec(tag)?.[1]?.toUpperCase();

/** The language of a tag such as `en` or `pt-BR`. One with no module has no words. */
export const languageOf = remember(TAGS_KEPT, (tag: string) => MODULES.get(languageCode(tag))?.().language ?? UNKNOWN);

export const allLanguages = (): Language[] => LANGUAGE_CODES.map(languageOf);

export const functionWords = (tag: string): ReadonlySet<string> => languageOf(tag).functionWords ?? NO_WORDS;
