import type { Language } from './language.js';
import { phrases, words } from './lists.js';
import { numbered, type ChronoLocale } from './parts/dates.js';

/** Japanese. */
export const language: Language = {
  functionWords: new Set(
    words('は が を に へ で と の も か ね よ て た し です ます たい する 私 これ それ この その 何 ください'),
  ),
  unrelated:
    phrases(`あの天井は誰が描きましたか, 湖の深さはどれくらいですか, うちの猫は一日中寝ています, 新しい靴ひもが必要です, 帝国はいつ滅びましたか, スープの塩が足りません,
    叔父は切手を集めています, 編み物を教えて`),
  yesNo: {
    yes: phrases('はい, ^ええ, ^うん'),
    no: phrases('いいえ, ^いや, ううん, 違います'),
    approvals: phrases('お願いします, そうです, いいです'),
    fillers: phrases('ありがとう, ございます'),
    negations: phrases('ない, ません'),
    holds: phrases('キャンセル, 取り消, 中止, やめ, 止め, 待, 後で, あとで, たぶん, 多分, やっぱり, 変更'),
    conditions: phrases('もし, なら, たら, れば'),
    contrasts: phrases('でも, けど, ですが'),
  },
  chrono: {
    load: () => require('chrono-node/ja') as ChronoLocale,
    now: ['今'],
    past: phrases('先, 前'),
    until: ['から'],
    near: numbered({ [-2]: '一昨日, おととい', 2: '明後日, あさって', 3: '明々後日, しあさって' }),
    changes: phrases('翌日, 前日, 次の日, 前の日'),
    leads: phrases(
      '毎週, 毎月, 来週, 先週, 再来週, 先々週, 来月, 先月, 再来月, 来年, 去年, 昨年, 再, 第1, 第2, 第3, 第4',
    ),
    links: ['の'],
  },
  clock: {
    withEnglish: true,
    hourMarks: ['時'],
    closers: ['頃', 'ごろ'],
    parts: {
      am: ['午前', '朝', '朝の'],
      noon: ['昼', '昼の'],
      pm: ['午後'],
      evening: ['夕方', '夕方の'],
      night: ['夜', '夜の', '深夜'],
    },
    hints: { night: ['今夜', '今晩'] },
    named: { 正午: 12 },
    until: ['から'],
    days: words('今日 明日 明後日 昨日 月 日'),
    units: { second: ['秒', '秒間'], minute: ['分', '分間'], hour: ['時間'], day: ['日間'], week: ['週間'] },
    hence: ['後'],
    ago: ['前'],
  },
};
