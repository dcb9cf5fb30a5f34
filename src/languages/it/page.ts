import type { PageWords } from '../parts/page.js';

export const page: PageWords = {
  open: 'Apri la chat',
  close: 'Chiudi la chat',
  unread: 'Nuovo messaggio',
  messages: 'Messaggi',
  message: 'Messaggio',
  hint: 'Invia un messaggio per iniziare.',
  placeholder: 'Scrivi un messaggio',
  send: 'Invia',
  user: 'Tu',
  bot: 'Bot',
  staff: 'Operatore',
  waiting: 'Risposta in arrivo',
  failed: 'Invio non riuscito.',
  tooLong: 'Il messaggio è troppo lungo.',
  tooMany: 'Troppi messaggi. Attendi un momento.',
  retry: 'Riprova',
};
