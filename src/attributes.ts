export { AttributeBayes, type AttributeReport } from './text/attributes/bayes.js';
export type { AttributeOptions } from './text/attributes/options.js';
