import type { Button } from './types.js';

export const titleOf = (button: Button): string => (typeof button === 'string' ? button : button.title);

/** The message that pressing it sends. A link sends none. */
export function valueOf(button: Button): string | undefined {
  if (typeof button === 'string') return button;
  return 'value' in button ? button.value : undefined;
}
