import { icon } from '../chat/icons.js';
import { picture } from '../chat/markdown.js';
import { mountChat } from '../chat/panel.js';
import { button, element, fill, withAttributes } from '../dom.js';
import type { ChatSettings } from '../protocol.js';

/** As in widget.css. */
const PHONE = '(max-width: 520px), (max-height: 480px)';

/** The bubble, and the chat that it opens. */
export function drawWidget(base: URL, settings: ChatSettings, { title: given, logo }: DOMStringMap): HTMLElement {
  const { words, lang, dir } = settings;
  const title = given || settings.name;
  const phone = matchMedia(PHONE);
  const launcher = button('launcher', () => (dialog.open ? dialog.close() : open()));
  const closer = button('close', () => dialog.close(), icon('close'));
  const badge = element('span', 'badge', logo ? picture(logo) : icon('chat'));
  badge.addEventListener('error', () => fill(badge, icon('chat')), true);
  const heading = withAttributes(element('h2', '', title), { dir: 'auto' });
  const top = element('div', 'top', badge, heading, withAttributes(closer, { 'aria-label': words.close }));
  const dialog = withAttributes(element('dialog', '', top), { 'aria-label': title });
  const status = withAttributes(element('span', 'unseen'), { role: 'status' });
  const { conversation, input } = mountChat(dialog, { base, credentials: 'omit' }, settings, show);
  const widget = withAttributes(element('div', 'widget', launcher, dialog, status), { lang, dir });

  function open(): void {
    // Full screen, it hides the page, which must then be out of the keyboard's reach too.
    if (phone.matches) dialog.showModal();
    else dialog.show();
    // A phone's keyboard would cover the greeting.
    if (!matchMedia('(pointer: coarse)').matches) input.focus();
    conversation.greet();
    show();
  }

  function show(): void {
    if (dialog.open && !document.hidden) conversation.markRead();
    const unread = conversation.chat.unread ? words.unread : '';
    const label = unread ? `${words.open}: ${unread}` : words.open;
    withAttributes(launcher, { 'aria-expanded': String(dialog.open), 'aria-label': label });
    fill(launcher, icon(dialog.open ? 'down' : 'chat'));
    launcher.classList.toggle('unread', !!unread);
    if (status.textContent !== unread) fill(status, unread);
  }

  /** Safari lays its keyboard over the page, and leaves the page as tall as it was. */
  function fit(): void {
    const { height, offsetTop, scale } = visualViewport ?? {};
    widget.style.setProperty('--height', scale === 1 ? `${height}px` : null);
    widget.style.setProperty('--top', scale === 1 ? `${offsetTop}px` : null);
  }

  dialog.addEventListener('close', () => {
    show();
    if (!dialog.open) launcher.focus();
  });
  phone.addEventListener('change', () => {
    if (!dialog.open || dialog.matches(':modal') === phone.matches) return;
    dialog.close();
    open();
  });
  widget.addEventListener('keydown', ({ key, isComposing }) => key === 'Escape' && !isComposing && dialog.close());
  // The page cannot see that these come from a field, and would take them for its shortcuts.
  for (const type of ['keydown', 'keypress', 'keyup'])
    widget.addEventListener(type, (event) => event.stopPropagation());
  for (const type of ['resize', 'scroll']) visualViewport?.addEventListener(type, fit);
  document.addEventListener('visibilitychange', show);
  show();
  return widget;
}
