import type { Say, Scope, Template } from '../model.js';
import type { Exchange } from './exchange.js';

/** Renders `says` and adds them to the turn's replies. A text that renders to nothing is not sent. */
export function say(exchange: Exchange, says: readonly Say[], scope: Scope = exchange.scope()): void {
  for (const item of says) {
    if ('oneOf' in item) {
      const drawn = draw(exchange);
      say(exchange, item.oneOf[Math.floor((exchange.hooks?.draw?.(drawn) ?? drawn) * item.oneOf.length)] ?? [], scope);
      continue;
    }
    const text = exchange.render(item.text, scope);
    const buttons = renderButtons(exchange, item.buttons, scope);
    if (buttons.length > 0) exchange.replies.push({ text, buttons });
    else if (text !== '') exchange.replies.push({ text });
  }
}

/** From 0 to 1. By default it follows from the session alone, so a conversation varies and yet can be repeated. */
function draw({ services, request, session, rehearsing }: Exchange): number {
  // A rehearsal must not use up one of the caller's numbers.
  if (services.random) return rehearsing ? 0 : services.random();
  session.draws = (session.draws ?? 0) + 1;
  let hash = Math.imul(session.draws, 0x9e3779b1);
  for (let index = 0; index < request.key.length; index++) {
    hash = Math.imul(hash ^ request.key.charCodeAt(index), 0x85ebca6b);
    hash ^= hash >>> 15;
  }
  return (hash >>> 0) / 2 ** 32;
}

/** A payload whose name the author wrote out, such as `/buy` or `/buy{"item": {{ vars.item | json }} }`. */
const WRITTEN_PAYLOAD = /^\s*\/[^\s{@]+ ?(?:@[\d.]+)?(?:\s*$|\{\s*["}])/;

export function renderButtons(exchange: Exchange, buttons: readonly Template[], scope: Scope): string[] {
  return buttons.flatMap((button) => {
    const title = exchange.render(button, scope);
    if (title.includes('/') && !WRITTEN_PAYLOAD.test(button.source)) (exchange.echoes ??= new Set()).add(title);
    return title === '' ? [] : [title];
  });
}
