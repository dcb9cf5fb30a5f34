export { AttributeBayes, type AttributeReport } from './learn/attributes/bayes.js';
export type { AttributeOptions } from './learn/attributes/options.js';
