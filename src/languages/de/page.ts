import type { PageWords } from '../parts/page.js';

export const page: PageWords = {
  open: 'Chat öffnen',
  close: 'Chat schließen',
  unread: 'Neue Nachricht',
  messages: 'Nachrichten',
  message: 'Nachricht',
  hint: 'Senden Sie eine Nachricht, um zu beginnen.',
  placeholder: 'Nachricht schreiben',
  send: 'Senden',
  user: 'Sie',
  bot: 'Bot',
  staff: 'Team',
  waiting: 'Eine Antwort kommt gleich',
  failed: 'Das Senden hat nicht geklappt.',
  tooLong: 'Die Nachricht ist zu lang.',
  tooMany: 'Zu viele Nachrichten. Bitte warten Sie kurz.',
  retry: 'Erneut versuchen',
};
