import type { PageWords } from '../parts/page.js';

export const page: PageWords = {
  open: 'Abrir o chat',
  close: 'Fechar o chat',
  unread: 'Nova mensagem',
  messages: 'Mensagens',
  message: 'Mensagem',
  hint: 'Envie uma mensagem para começar.',
  placeholder: 'Escreva uma mensagem',
  send: 'Enviar',
  user: 'Você',
  bot: 'Bot',
  staff: 'Atendimento',
  waiting: 'A resposta está a caminho',
  failed: 'Não foi possível enviar.',
  tooLong: 'A mensagem é muito longa.',
  tooMany: 'Muitas mensagens. Aguarde um momento.',
  retry: 'Tentar novamente',
};
