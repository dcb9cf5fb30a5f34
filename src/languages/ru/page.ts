import type { PageWords } from '../parts/page.js';

export const page: PageWords = {
  open: 'Открыть чат',
  close: 'Закрыть чат',
  unread: 'Новое сообщение',
  messages: 'Сообщения',
  message: 'Сообщение',
  hint: 'Отправьте сообщение, чтобы начать.',
  placeholder: 'Напишите сообщение',
  send: 'Отправить',
  user: 'Вы',
  bot: 'Бот',
  staff: 'Оператор',
  waiting: 'Ответ готовится',
  failed: 'Не удалось отправить.',
  tooLong: 'Сообщение слишком длинное.',
  tooMany: 'Слишком много сообщений. Подождите немного.',
  retry: 'Повторить',
};
