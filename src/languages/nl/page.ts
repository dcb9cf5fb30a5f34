import type { PageWords } from '../parts/page.js';

export const page: PageWords = {
  open: 'Chat openen',
  close: 'Chat sluiten',
  unread: 'Nieuw bericht',
  messages: 'Berichten',
  message: 'Bericht',
  hint: 'Stuur een bericht om te beginnen.',
  placeholder: 'Schrijf een bericht',
  send: 'Versturen',
  user: 'Jij',
  bot: 'Bot',
  staff: 'Medewerker',
  waiting: 'Er komt een antwoord aan',
  failed: 'Versturen is niet gelukt.',
  tooLong: 'Dit bericht is te lang.',
  tooMany: 'Te veel berichten. Wacht even.',
  retry: 'Opnieuw proberen',
};
