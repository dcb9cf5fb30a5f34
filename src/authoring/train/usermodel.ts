import { FORMAT_VERSION, type TopicModel } from '../../../plugins/usermodel/model.js';
import { stemOf, wordsOf } from '../../../plugins/usermodel/words.js';
import { Multinomial } from '../../learn/multinomial.js';

/** Adding a whole count to every stem would drown the few words of short texts. */
const SMOOTHING = 0.1;

const logOf = (chance: number): number => Number(Math.log(chance).toPrecision(5));

/** The same examples give the same model, in any order. */
export function trainTopicModel(examples: readonly { text: string; intent: string }[]): TopicModel {
  const bayes = new Multinomial(SMOOTHING);
  for (const { text, intent } of examples) {
    const counts = wordsOf(text, () => false).map((word) => [stemOf(word), 1] as const);
    bayes.learn(intent, counts);
  }
  const names = bayes.labels.sort();
  const rowOf = (stem: string): number[] => names.map((name) => logOf(bayes.chance(name, stem)));
  return {
    names,
    priors: names.map((name) => logOf(bayes.prior(name))),
    matrix: Object.fromEntries([...bayes.vocabulary].sort().map((stem) => [stem, rowOf(stem)])),
  };
}

/** The text of each file of a locale, by its name without `.json`. */
export function filesOf({ names, priors, matrix }: TopicModel): Map<string, string> {
  const rows = Object.entries(matrix).map(([stem, row]) => `${JSON.stringify(stem)}:${JSON.stringify(row)}`);
  return new Map([
    ['prior', `${JSON.stringify({ version: FORMAT_VERSION, names, priors })}\n`],
    ['logPwGc', `{\n${rows.join(',\n')}\n}\n`],
  ]);
}
