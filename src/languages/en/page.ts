import type { PageWords } from '../parts/page.js';

export const page: PageWords = {
  open: 'Open chat',
  close: 'Close chat',
  unread: 'New message',
  messages: 'Messages',
  message: 'Message',
  hint: 'Send a message to begin.',
  placeholder: 'Write a message',
  send: 'Send',
  user: 'You',
  bot: 'Bot',
  staff: 'Staff',
  waiting: 'An answer is coming',
  failed: 'That did not get through.',
  tooLong: 'That message is too long.',
  tooMany: 'Too many messages. Please wait a moment.',
  retry: 'Try again',
};
