import type { PageWords } from '../parts/page.js';

export const page: PageWords = {
  open: 'Ouvrir le chat',
  close: 'Fermer le chat',
  unread: 'Nouveau message',
  messages: 'Messages',
  message: 'Message',
  hint: 'Envoyez un message pour commencer.',
  placeholder: 'Écrivez un message',
  send: 'Envoyer',
  user: 'Vous',
  bot: 'Bot',
  staff: 'Équipe',
  waiting: 'Une réponse arrive',
  failed: 'L’envoi a échoué.',
  tooLong: 'Ce message est trop long.',
  tooMany: 'Trop de messages. Patientez un instant.',
  retry: 'Réessayer',
};
