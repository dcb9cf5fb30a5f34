import type { ButtonTemplate, Say, Scope } from '../model.js';
import { assemble, isUsable } from '../reply/assemble.js';
import type { Button } from '../reply/types.js';
import type { Exchange } from './exchange.js';

/** Renders `says` and adds them to the turn's replies. A reply that renders to nothing is not sent. */
export function say(exchange: Exchange, says: readonly Say[], scope: Scope = exchange.scope()): void {
  for (const item of says) {
    if ('oneOf' in item) {
      const drawn = draw(exchange);
      say(exchange, item.oneOf[Math.floor((exchange.hooks?.draw?.(drawn) ?? drawn) * item.oneOf.length)] ?? [], scope);
      continue;
    }
    const { text, markdown, image } = item;
    const reply = assemble({
      text: text && exchange.render(text, scope),
      formatted: markdown && exchange.render(markdown, scope),
      image: image && { url: exchange.render(image.url, scope), alt: image.alt && exchange.render(image.alt, scope) },
      buttons: renderButtons(exchange, item.buttons, scope),
    });
    if (reply.text !== '' || reply.buttons) exchange.replies.push(reply);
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

export function renderButtons(exchange: Exchange, buttons: readonly ButtonTemplate[], scope: Scope): Button[] {
  return buttons.length === 0 ? [] : buttons.map((button) => renderButton(exchange, button, scope)).filter(isUsable);
}

function renderButton(exchange: Exchange, button: ButtonTemplate, scope: Scope): Button {
  const title = exchange.render(button.title, scope);
  if (button.url) return { title, url: exchange.render(button.url, scope) };
  const value = button.value ? exchange.render(button.value, scope) : title;
  const { source } = button.value ?? button.title;
  if (value.includes('/') && !WRITTEN_PAYLOAD.test(source)) (exchange.echoes ??= new Set()).add(value);
  return button.value ? { title, value } : title;
}
