import type { ButtonTemplate, Say, Template } from '../model.js';

type Part = Template<unknown> | undefined;

const given = (parts: readonly Part[]): Template<unknown>[] => parts.filter((part) => part !== undefined);

/** What a reply puts in words, less its buttons. */
export const wordingOf = (say: Say): Template<unknown>[] => ('oneOf' in say ? [] : given([say.text, say.markdown]));

export const templatesOfButton = ({ title, value, url }: ButtonTemplate): Template<unknown>[] =>
  given([title, value, url]);

export function templatesOf(say: Say): Template<unknown>[] {
  if ('oneOf' in say) return say.oneOf.flat().flatMap(templatesOf);
  return [...wordingOf(say), ...given([say.image?.url, say.image?.alt]), ...say.buttons.flatMap(templatesOfButton)];
}
