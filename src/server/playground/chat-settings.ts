import type { ChatSettings } from '../../../web/protocol.js';
import type { Model } from '../../engine/model.js';
import { page as english } from '../../languages/en/page.js';
import { languageCode, languageOf } from '../../languages/index.js';

const RIGHT_TO_LEFT = new Set(['ar', 'ckb', 'dv', 'fa', 'he', 'ps', 'sd', 'ug', 'ur', 'yi']);

export function chatSettings({ name, language, timeout }: Model): ChatSettings {
  const words = languageOf(language).page;
  const dir = RIGHT_TO_LEFT.has(languageCode(language)) ? 'rtl' : 'ltr';
  return { name, timeout, language, dir, words: words ?? english, lang: words ? language : 'en' };
}
