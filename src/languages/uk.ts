import type { Language } from './language.js';
import type { ChronoLocale } from './parts/dates.js';

/** Ukrainian. */
export const language: Language = {
  yesNo: { yes: ['так', 'звичайно', 'добре'], no: ['ні'] },
  clock: { at: ['о', 'об'] },
  dates: { chrono: () => require('chrono-node/uk') as ChronoLocale, past: ['минул'] },
};
