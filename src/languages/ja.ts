import type { Language } from './language.js';
import { phrases, words } from './lists.js';
import type { ChronoLocale } from './parts/dates.js';

/** Japanese. */
export const language: Language = {
  functionWords: new Set(
    words('は が を に へ で と の も か ね よ て た し です ます たい する 私 これ それ この その 何 ください'),
  ),
  unrelated:
    phrases(`あの天井は誰が描きましたか, 湖の深さはどれくらいですか, うちの猫は一日中寝ています, 新しい靴ひもが必要です, 帝国はいつ滅びましたか, スープの塩が足りません,
    叔父は切手を集めています, 編み物を教えて`),
  yesNo: { yes: ['はい', '^ええ', '^うん'], no: ['いいえ', '^いや', 'ううん'] },
  clock: {
    am: ['午前'],
    pm: ['午後'],
    dayPartLeads: true,
  },
  dates: {
    chrono: () => require('chrono-node/ja') as ChronoLocale,
    past: ['先', '前'],
    units: ['年', '月', '日'],
  },
};
