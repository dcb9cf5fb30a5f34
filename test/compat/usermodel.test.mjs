import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as um from 'repartee/usermodel';
import { expect, test } from 'vitest';
import { tempFolder } from '../support/files.mjs';

const root = tempFolder();
const write = (path, text) => writeFileSync(join(root, path), text);
for (const locale of ['en', 'default']) {
  mkdirSync(join(root, locale));
  write(`${locale}/prior.js`, "// inks\nmodule.exports =\n{ names: [ 'cyan', 'pink' ]\n, priors: [ -.5, -1, ]\n}\n");
  write(`${locale}/logPwGc.js`, 'module.exports={run:[-1,-2],"o\'k":[-3,-.5],1e3:[-1,-1],caf\\u00e9:[-1,-1]};');
}
write('en/adsRelevance.js', "module.exports={names:['a','b'],weights:[2,-1],intercept:.5}");
write('en/notificationModel.json', '{"names":["a"],"weights":[1,2],"intercept":0}');

test('locales are listed and fall back', () => {
  expect(um.setLocaleSync(undefined, root)).toBe('default');
  expect(um.getLocaleInfo()).toEqual({ locale: 'default', locales: ['default', 'en'], path: root });
  expect(um.getLocalesSync()).toEqual(['default', 'en']);
  for (const name of ['en', 'en_US', 'en-US', 'en_US.UTF-8']) expect(um.setLocaleSync(name)).toBe('en');
  expect(um.setLocaleSync('fr')).toBe('default');
});

test('minified files load, and stems are scored', () => {
  const [prior, matrix] = [um.getPriorDataSync('en', root), um.getMatrixDataSync()];
  expect(Object.keys(matrix)).toEqual(['1000', 'run', "o'k", 'café']);
  const scores = um.NBWordVec(['Running', 'runs', 'constructor'], matrix, prior);
  expect(scores[0]).toBeCloseTo(1 / (1 + Math.exp(-2.5)), 12);
  expect(um.vectorIndexOfMax(scores)).toBe(0);
  expect(um.testRun(["o'k"], matrix, prior)).toBe('pink');
  expect(um.deriveCategoryScores([scores, [1, 1]])).toEqual([scores[0] + 1, scores[1] + 1]);
});

test('only visible words count', () => {
  const html = "<style>p{}</style><p class=x>Don't <b>R</b>un</p><p>caf&eacute;!</p><script>go()</script>";
  write('page.html', html);
  expect(um.textBlobIntoWordVec(join(root, 'page.html'))).toEqual(['dont', 'run', 'café']);
  expect(um.processWordsFromHTML(html, 2)).toEqual(['dont', 'run']);
  expect([um.minimumWordsToClassify, um.maximumWordsToClassify]).toEqual([20, 1234]);
});

test('logistic models', () => {
  const model = um.getAdsRelevanceModel('en', root);
  expect(model).toEqual({ 0: 0.5, a: 2, b: -1 });
  expect(um.logisticRegression(new Map([['a', 1]]), model)).toBeCloseTo(1 / (1 + Math.exp(-2.5)), 12);
  expect(() => um.logisticRegression(new Map([['constructor', 1]]), model)).toThrow(/no feature/);
  expect(() => um.getNotificationsModel()).toThrow(/notificationModel.json: "weights"/);
});

test('punctuation inside a word is dropped', () => {
  expect(um.processWordsFromHTML('See nj.com, U.S. (3.5) and/or e-mail. Go')).toEqual(
    'see njcom us 35 andor email go'.split(' '),
  );
  expect(um.processWordsFromHTML('<p>one.</p><p>two。three</p>')).toEqual(['one', 'two', 'three']);
});

test('files are located and read', () => {
  expect(um.priorFileLocation('en_US', root)).toBe(join(root, 'en', 'prior'));
  expect(um.wrappedJSONReadSync(um.priorFileLocation()).names).toEqual(['cyan', 'pink']);
  expect(um.wrappedJSONReadSync(um.matrixFileLocation()).run).toEqual([-1, -2]);
  expect(() => um.wrappedJSONReadSync(join(root, 'lost'))).toThrow(/lost: no such file/);
});
