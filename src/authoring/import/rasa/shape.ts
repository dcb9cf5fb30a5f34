/** Types whose values are told by their shape, the narrowest first. */
const SHAPED = ['email', 'url', 'number', 'money', 'time', 'date', 'datetime', 'duration'];
const PERSON = /^(person|((first|last|full|sur|user|customer|patient|person)[_-]?)?name)$/i;
const PHONE = /phone|mobile|contact/i;

/** Digits as they were typed. As a number, a PIN or a postcode would lose its first zeros. */
export const DIGITS = '\\d+(?:[ .,-]\\d+)*';

/** Whether these are codes, as opposed to counts or round amounts. */
export const areCodes = (texts: readonly string[]): boolean =>
  texts.every((text) => /^\d{4,}$/.test(text)) && texts.some((text) => !text.endsWith('00'));

/** The built-in type that reads all the values of a learned entity. A tagger would mark half of a date it has not seen. */
export function shapeOf(
  entity: string,
  texts: readonly string[],
  fits: (type: string, text: string) => boolean,
): string | undefined {
  const named = [...(PHONE.test(entity) ? ['phone'] : []), ...(PERSON.test(entity) ? ['name'] : [])];
  const types = areCodes(texts) ? named : [...named, ...SHAPED];
  return texts.length > 0 ? types.find((type) => texts.every((text) => fits(type, text))) : undefined;
}
