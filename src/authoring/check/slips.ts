import { NOT_FOUND } from '../../engine/host/contract.js';
import type { Model, Response } from '../../engine/model.js';
import type { Place } from '../../errors.js';
import { suggest } from '../../text/suggest.js';
import { quote, warning, type Finding } from './finding.js';

const REGEX_SYNTAX = /^\^|\w\$$|(?:^|\s)\*(?:\s|$)|\.[*+]|\\[bdsw]/;

/** Habits from other tools, which load here and then do nothing. */
export function checkSlips({ lists }: Model): Finding[] {
  return lists
    .flatMap(({ responses }) => responses)
    .flatMap((response) => [...inPhrases(response), ...inKeywords(response), ...inName(response)]);
}

function inPhrases({ patterns, patternPlaces }: Response): Finding[] {
  return patterns.flatMap(({ kind, source }, at) => {
    const sign = kind === 'phrase' ? REGEX_SYNTAX.exec(source) : undefined;
    if (!sign) return [];
    const message = `phrase ${quote(source)} takes *, ^, $ and the like as plain text. Write {name} for any words, or move it to "commands".`;
    return warning('slip', patternPlaces[at] as Place, message);
  });
}

function inKeywords({ keywords, place }: Response): Finding[] {
  return keywords
    .flat()
    .filter((keyword) => /\p{L}, ?\p{L}/u.test(keyword))
    .map((keyword) =>
      warning('slip', place, `${quote(keyword)} is one keyword, comma and all. For any of them, write [[${keyword}]].`),
    );
}

function inName({ name, patterns, keywords, place }: Response): Finding[] {
  if (name === NOT_FOUND || patterns.length + keywords.length > 0) return [];
  const fix = suggest(name.replace(/[-_ ]/g, '').toLowerCase(), [NOT_FOUND.toLowerCase()]);
  return fix ? [warning('slip', place, `${quote(name)} is not the fallback. Name it ${NOT_FOUND}.`)] : [];
}
