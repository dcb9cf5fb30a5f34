import { createRequire } from 'node:module';

export type Stemmer = (word: string) => string;

interface Snowball {
  newStemmer(algorithm: string): { stem(word: string): string };
}

const SNOWBALL = new Map(
  Object.entries({
    ar: 'arabic',
    ca: 'catalan',
    cs: 'czech',
    da: 'danish',
    de: 'german',
    es: 'spanish',
    eu: 'basque',
    fi: 'finnish',
    fr: 'french',
    ga: 'irish',
    hu: 'hungarian',
    hy: 'armenian',
    it: 'italian',
    nb: 'norwegian',
    nl: 'dutch',
    nn: 'norwegian',
    no: 'norwegian',
    pt: 'portuguese',
    ro: 'romanian',
    ru: 'russian',
    sl: 'slovene',
    sv: 'swedish',
    ta: 'tamil',
    tr: 'turkish',
  }),
);

/** Anything longer is not a word, and some stemmers take more than linear time. */
const LONGEST_WORD = 40;

/** The stemmer of lower-case words for a tag such as `en` or `pt-BR`. A language without one keeps its words. */
export function createStemmer(language: string): Stemmer {
  const stem = loadStemmer(languageCode(language));
  return (word) => (word.length > LONGEST_WORD ? word : stem(word) || word);
}

/** `pt` for `pt-BR`. */
export function languageCode(language: string): string {
  return language.toLowerCase().replace(/[-_].*/, '');
}

function loadStemmer(code: string): Stemmer {
  const load = createRequire(__filename);
  if (code === 'en') return (load('stemmer') as { stemmer: Stemmer }).stemmer;
  const algorithm = SNOWBALL.get(code);
  if (algorithm === undefined) return (word) => word;
  const snowball = (load('snowball-stemmers') as Snowball).newStemmer(algorithm);
  return (word) => snowball.stem(word);
}
