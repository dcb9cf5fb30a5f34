import type { PageWords } from '../parts/page.js';

export const page: PageWords = {
  open: 'Abrir el chat',
  close: 'Cerrar el chat',
  unread: 'Mensaje nuevo',
  messages: 'Mensajes',
  message: 'Mensaje',
  hint: 'Envía un mensaje para empezar.',
  placeholder: 'Escribe un mensaje',
  send: 'Enviar',
  user: 'Tú',
  bot: 'Bot',
  staff: 'Equipo',
  waiting: 'La respuesta está en camino',
  failed: 'No se ha podido enviar.',
  tooLong: 'El mensaje es demasiado largo.',
  tooMany: 'Demasiados mensajes. Espera un momento.',
  retry: 'Reintentar',
};
