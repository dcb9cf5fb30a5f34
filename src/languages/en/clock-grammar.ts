import { SMALL_NUMBERS } from './numbers.js';

export const HOUR = `(?:${[...SMALL_NUMBERS.keys()].slice(1, 13).join('|')})\\b`;
export const MINUTE = '(?:(?:twenty|thirty|forty|fifty)(?:[ -]five)?|fifteen|ten)\\b';
/** After these, "5 to 7" is two hours and not five minutes to seven. */
export const OPENS_SPAN = /(?:from|between) $/;
/** What follows the 7 of "7-9pm" or "7 to 9pm". */
export const RANGE_END = /^(?: ?[-–] ?| to | or | and )(\d\d?)(?::\d\d)? ?([ap])\.?m\b/;
/** After these, a bare number counts something: "for 4". */
export const COUNTS = /\b(?:for|of|that|this|which|the|are) $/;
