import type { Language } from './language.js';
import { words } from './lists.js';

/** Thai. */
export const language: Language = {
  functionWords: new Set(words('ฉัน ผม เรา คุณ นี้ นั้น เป็น คือ มี จะ ที่ ของ ใน กับ และ หรือ อะไร ไหม ครับ ค่ะ คะ นะ หน่อย ขอ อยาก')),
};
